import type { Mesh, MeshInput, PointList } from '@meshwright/mesh-data';
import { NONE, readIndices, readPoints } from '@meshwright/mesh-data/internal';
import type { Line } from './features.js';

/** Whether the input's own outlines bound it, so that lines which are added cannot change its extent. */
export function hasOutlines({ rings, polygons, paths, shapes }: MeshInput): boolean {
  return [rings, polygons, paths, shapes].some((list) => list?.length);
}

/** The closed chains of edges that have a chosen triangle on their left only. */
export function boundaryRings(
  { points, triangles, neighbors }: Mesh,
  isChosen: (triangle: number) => boolean = () => true,
): Line[] {
  const leaving = new Map<number, number[]>();
  neighbors.forEach((neighbor, corner) => {
    const first = corner - (corner % 3);
    if (!isChosen(first / 3) || (neighbor >= 0 && isChosen(neighbor))) return;
    const [from, to] = [triangles[first + ((corner + 1) % 3)], triangles[first + ((corner + 2) % 3)]];
    leaving.set(from, [...(leaving.get(from) ?? []), to]);
  });
  const rings: Line[] = [];
  for (const [start, ends] of leaving) {
    while (ends.length > 0) {
      const ring: Line = [];
      for (let point = start; ring.length === 0 || point !== start; point = leaving.get(point)?.pop() as number) {
        ring.push([points[2 * point], points[2 * point + 1]]);
      }
      rings.push(ring);
    }
  }
  return rings;
}

/** The input with the points and segments of another, and without its attributes, for which those have no values. */
export function withBreakLines(input: MeshInput, added: MeshInput): MeshInput {
  const xyOf = (list: PointList = []): Float64Array => readPoints([list], () => 'A list of positions').xy;
  const [own, more] = [input, added].map((part) => {
    const xy = xyOf(part.points);
    const ends = Array.from(readIndices(part.segments ?? [], 'segments', 2, xy.length / 2));
    const [pointMarkers, pointRingMarkers] = split(part.pointMarkers, xy.length / 2);
    const [segmentMarkers, segmentRingMarkers] = split(part.segmentMarkers, ends.length / 2);
    return { xy, ends, pointMarkers, pointRingMarkers, segmentMarkers, segmentRingMarkers };
  });
  return {
    ...input,
    attributes: undefined,
    rings: input.rings?.map((ring) => xyOf(ring)),
    polygons: input.polygons?.map((rings) => rings.map((ring) => xyOf(ring))),
    points: [...own.xy, ...more.xy],
    segments: [...own.ends, ...more.ends.map((point) => point + own.xy.length / 2)],
    segmentCurves: input.segmentCurves && [...Array.from(input.segmentCurves), ...more.segmentMarkers.map(() => NONE)],
    pointMarkers: [...own.pointMarkers, ...more.pointMarkers, ...own.pointRingMarkers],
    segmentMarkers: [...own.segmentMarkers, ...more.segmentMarkers, ...own.segmentRingMarkers],
  };
}

/** The markers of the loose items, and then any of the rings. */
function split(markers: ArrayLike<number> | undefined, looseCount: number): [number[], number[]] {
  const all = markers ? Array.from(markers) : new Array<number>(looseCount).fill(0);
  return [all.slice(0, looseCount), all.slice(looseCount)];
}
