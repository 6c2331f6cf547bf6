import type { MeshInput, PointList } from '@meshwright/mesh-data';
import { NONE, readIndices, readPoints } from '@meshwright/mesh-data/internal';

/** How many entries `segments` has, flat or nested. */
export function segmentCountOf({ segments = [] }: MeshInput): number {
  return typeof segments[0] === 'number' ? segments.length / 2 : segments.length;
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
  const [looseCurves, ringCurves] = split(input.segmentCurves, segmentCountOf(input));
  return {
    ...input,
    attributes: undefined,
    rings: input.rings?.map((ring) => xyOf(ring)),
    polygons: input.polygons?.map((rings) => rings.map((ring) => xyOf(ring))),
    points: [...own.xy, ...more.xy],
    segments: [...own.ends, ...more.ends.map((point) => point + own.xy.length / 2)],
    segmentCurves: input.segmentCurves && [...looseCurves, ...more.segmentMarkers.map(() => NONE), ...ringCurves],
    pointMarkers: [...own.pointMarkers, ...more.pointMarkers, ...own.pointRingMarkers],
    segmentMarkers: [...own.segmentMarkers, ...more.segmentMarkers, ...own.segmentRingMarkers],
  };
}

/** The values of the loose items, and then any of the rings. */
function split(markers: ArrayLike<number> | undefined, looseCount: number): [number[], number[]] {
  const all = markers ? Array.from(markers) : new Array<number>(looseCount).fill(0);
  return [all.slice(0, looseCount), all.slice(looseCount)];
}
