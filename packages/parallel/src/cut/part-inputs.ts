// A part's border is given as rings, which fill exactly where hole points could miss. Its other segments and points are
// loose ones, and its labels come from region points.

import type { Curve, Mesh, MeshInput, PointList, Region } from '@meshwright/mesh-data';
import { NONE, readNames, triangleOf } from '@meshwright/mesh-data/internal';
import { isCut, keptByList, type Layout, type Part, type PartKey, type Strand } from '../cutting.js';

type Sketch = Omit<Layout, 'keys'>;

/** What one part has of the guide. Strands are named as in `PartKey`. */
interface Holdings {
  loosePoints: Set<number>;
  inner: number[];
  /** The strands of its border, with the part on their left, by the point that they leave. */
  leaving: Map<number, number[]>;
}

const CUT_NAME = 'cut';
/** The marker 1 is the default for the boundary. */
const LEAST_CUT_MARKER = 2;

/** `regions` has a list for each part. */
export function partsOf(sketch: Sketch, regions: Region[][]): { parts: Part[]; keys: PartKey[] } {
  const cutMarker = unusedMarker(sketch.guide);
  const made = holdingsOf(sketch, regions.length).map((holdings, part) =>
    partOf(sketch, holdings, regions[part], cutMarker),
  );
  return { parts: made.map(([part]) => part), keys: made.map(([, key]) => key) };
}

function unusedMarker({ segmentMarkers, pointMarkers, markerNames = {} }: Mesh): number {
  const used = new Set([...new Set(segmentMarkers), ...new Set(pointMarkers), ...Object.keys(markerNames).map(Number)]);
  let marker = LEAST_CUT_MARKER;
  while (used.has(marker)) marker++;
  return marker;
}

function holdingsOf({ guide, areas, strands, fixedPoints }: Sketch, count: number): Holdings[] {
  const all = Array.from({ length: count }, (): Holdings => ({
    loosePoints: new Set(),
    inner: [],
    leaving: new Map(),
  }));
  const addBorder = ({ leaving }: Holdings, from: number, strand: number): void => {
    if (!leaving.get(from)?.push(strand)) leaving.set(from, [strand]);
  };
  strands.forEach(({ from, to, left, right }, index) => {
    if (left && left.part === right?.part) {
      all[left.part].inner.push(index);
      all[left.part].loosePoints.add(from).add(to);
      return;
    }
    if (left) addBorder(all[left.part], from, index);
    if (right) addBorder(all[right.part], to, ~index);
  });
  guide.triangles.forEach((point, corner) => {
    if (point >= fixedPoints) return;
    const { loosePoints, leaving } = all[areas[guide.labels[triangleOf(corner)]].part];
    if (!leaving.has(point)) loosePoints.add(point);
  });
  return all;
}

/** Uses up `leaving`. Where a part touches itself, any way onward will do, as the fill is even-odd. */
function ringsOf(leaving: Holdings['leaving'], strands: Strand[]): { points: number[]; strands: number[] }[] {
  const rings = [];
  for (const [start, ways] of leaving) {
    while (ways.length > 0) {
      const ring = { points: [] as number[], strands: [] as number[] };
      let point = start;
      do {
        const strand = leaving.get(point)?.pop() as number;
        ring.points.push(point);
        ring.strands.push(strand);
        point = strand < 0 ? strands[~strand].from : strands[strand].to;
      } while (point !== start);
      rings.push(ring);
    }
  }
  return rings;
}

function partOf(sketch: Sketch, holdings: Holdings, regions: Region[], cutMarker: number): [Part, PartKey] {
  const { guide, strands } = sketch;
  const { sizes, ...options } = sketch.refining;
  const loose = [...holdings.loosePoints];
  const indexOf = new Map(loose.map((point, index) => [point, index]));
  const rings = ringsOf(holdings.leaving, strands);
  const key = {
    points: loose.concat(rings.flatMap((ring) => ring.points)),
    strands: holdings.inner.concat(rings.flatMap((ring) => ring.strands)),
  };
  const own = key.strands.map((strand) => strands[strand < 0 ? ~strand : strand]);
  const markerOf = (strand: Strand): number => guide.segmentMarkers[strand.segment] || (isCut(strand) ? cutMarker : 0);
  const input: MeshInput = {
    points: positionsOf(guide, loose),
    segments: holdings.inner
      .flatMap((strand) => [strands[strand].from, strands[strand].to])
      .map((end) => indexOf.get(end) as number),
    rings: rings.map((ring) => positionsOf(guide, ring.points)),
    pointMarkers: key.points.map((point) => guide.pointMarkers[point]),
    segmentMarkers: own.map(markerOf),
    ...(regions.length > 0 && { regions }),
    ...(sizes && { sizes }),
    ...curvesOf(guide, own),
    ...readNames({ ...guide, markerNames: { ...guide.markerNames, [cutMarker]: CUT_NAME } }),
  };
  // A cut is on the part's boundary, so 'boundary' and 'all' keep it too.
  if (typeof options.keepSegments !== 'string') {
    const isListed = keptByList(sketch);
    options.keepSegments = own.flatMap((strand, segment) => (isCut(strand) || isListed(strand) ? segment : []));
  }
  return [{ input, options }, key];
}

function positionsOf({ points, attributes }: Mesh, indices: number[]): PointList {
  const width = (2 * attributes.length) / points.length;
  if (width === 0) {
    return Float64Array.from({ length: 2 * indices.length }, (_, at) => points[2 * indices[at >> 1] + (at & 1)]);
  }
  return indices.map((point) => [
    points[2 * point],
    points[2 * point + 1],
    ...attributes.subarray(width * point, width * (point + 1)),
  ]);
}

function curvesOf(
  { curves = [], segmentCurves }: Mesh,
  strands: Strand[],
): Pick<MeshInput, 'curves' | 'segmentCurves'> {
  const indices = new Map<Curve, number>();
  const own = strands.map(({ segment }) => {
    const curve = curves[segmentCurves?.[segment] ?? NONE];
    if (curve && !indices.has(curve)) indices.set(curve, indices.size);
    return indices.get(curve) ?? NONE;
  });
  return indices.size > 0 ? { curves: [...indices.keys()], segmentCurves: own } : {};
}
