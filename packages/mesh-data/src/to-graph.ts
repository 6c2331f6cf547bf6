import { grown } from './arrays.js';
import { checkKeys, checkLength, readMarkers, refuse } from './checks.js';
import type { GraphRegion, Outline, PlanarGraph, SegmentRange } from './graph.js';
import type { MeshWarning } from './mesh.js';
import { MeshError } from './mesh-error.js';
import type { AnyPosition, MeshInput, PointList } from './mesh-input.js';
import { withArrayPositions } from './position-objects.js';
import { readCurves } from './read-curves.js';
import { readIndices } from './read-indices.js';
import { readNames } from './read-names.js';
import { countPoints, type Points, readPoints } from './read-points.js';
import { checkRegions, readHoles } from './read-regions.js';
import { warnOfItems } from './warnings.js';

// prettier-ignore
export const INPUT_FIELDS = [
  'points', 'segments', 'holes', 'regions', 'rings', 'polygons', 'attributes', 'pointMarkers', 'segmentMarkers',
  'polygonLabels', 'labelNames', 'markerNames', 'sizes', 'paths', 'shapes', 'curves', 'segmentCurves',
];

/** Checks an input, and numbers all its points and segments in one list each. */
export function toGraph(input: MeshInput<AnyPosition>): PlanarGraph {
  const graph = toSharedGraph(withArrayPositions(input));
  const { points, attributes, pointMarkers, segments, segmentMarkers, domain } = graph;
  // Copies, as the working arrays may be the caller's own or cut from a shared slab.
  return {
    ...graph,
    points: points.slice(),
    attributes: attributes.slice(),
    pointMarkers: pointMarkers?.slice(),
    segments: Uint32Array.from(segments),
    segmentMarkers: segmentMarkers?.slice(),
    domain: { ...domain, holes: domain.holes.slice() },
  };
}

/** `toGraph` for a graph that the caller will never see. */
export function toSharedGraph(input: MeshInput): PlanarGraph {
  checkKeys(input, 'the input', INPUT_FIELDS, 'field');
  if (input.paths !== undefined || input.shapes !== undefined) {
    throw new MeshError('invalid-input', 'The input has paths or shapes; divideCurves() makes a graph of those.');
  }
  const { points: loose = [], segments: given = [], holes, regions = [] } = input;
  const { lists, outlineLists, nameOf } = gatherLists(input, loose);
  const counts = lists.map((list, index) => countPoints(list, () => nameOf(index)));
  const points = readAllPoints(lists, outlineLists, nameOf, input.attributes);
  const looseEnds = readIndices(given, 'segments', 2, counts[0]);
  const { segments, ranges } = addRingEdges(looseEnds, counts);
  const outlinePoints = counts.reduce((sum, count, list) => (list > 0 && list < outlineLists ? sum + count : sum), 0);

  let taken = 0;
  const takeRanges = ({ length }: readonly PointList[]): SegmentRange[] => ranges.slice(taken, (taken += length));
  const outlines = outlinesOf(input, takeRanges);
  const graphRegions = regions.map((region): GraphRegion => {
    if (!('polygon' in region) || region.polygon === undefined) return region as GraphRegion;
    return { rings: takeRanges(region.polygon), label: region.label, maxArea: region.maxArea };
  });
  const [pointCount, segmentCount, looseSegments] = [points.xy.length / 2, segments.length / 2, looseEnds.length / 2];
  const holeXy = readHoles(holes);
  const graph: PlanarGraph = {
    kind: 'graph',
    points: points.xy,
    attributes: points.attributes,
    pointMarkers: readOwnOrAll(input.pointMarkers, 'point', counts[0], outlinePoints, pointCount),
    loosePoints: counts[0],
    segments,
    segmentMarkers: readOwnOrAll(input.segmentMarkers, 'segment', looseSegments, outlinePoints, segmentCount),
    looseSegments,
    domain: { outlines, holes: holeXy, regions: graphRegions },
    warnings: warnOfCollapsedRings(points.xy, counts, nameOf),
  };
  if (outlineLists < lists.length && points.attributeCount > 0) {
    graph.bare = new Uint8Array(pointCount).fill(1, counts[0] + outlinePoints);
  }
  if (input.sizes) graph.sizes = input.sizes;
  if (input.labelNames !== undefined || input.markerNames !== undefined) Object.assign(graph, readNames(input));
  if (input.segmentCurves !== undefined || input.curves !== undefined) {
    Object.assign(graph, readDividedCurves(input, looseSegments + outlinePoints, segmentCount));
  }
  return graph;
}

/** The loose points, the outlines' rings and the regions' rings. Those before `outlineLists` belong to no region. */
interface Lists {
  lists: PointList[];
  outlineLists: number;
  nameOf: (list: number) => string;
}

function gatherLists({ rings = [], polygons = [], regions = [] }: MeshInput, loose: PointList): Lists {
  checkArray(rings, 'rings');
  checkArray(polygons, 'polygons');
  checkRegions(regions, 'polygon');
  if (rings.length > 0 && polygons.length > 0) {
    throw new MeshError('invalid-input', 'Both rings and polygons are given; give the outlines as one or the other.');
  }
  const lists = [loose, ...rings];
  for (let i = 0; i < polygons.length; i++) {
    checkArray(polygons[i], `polygons[${i}]`);
    for (const ring of polygons[i]) lists.push(ring);
  }
  const outlineLists = lists.length;
  const areas = regions.map((region) => ('polygon' in region && region.polygon) || []);
  for (const area of areas) for (const ring of area) lists.push(ring);
  const nameOf = (list: number): string => {
    if (list === 0) return 'points';
    if (list <= rings.length) return `rings[${list - 1}]`;
    const isRegion = list >= outlineLists;
    const owners = isRegion ? areas : polygons;
    let ring = list - (isRegion ? outlineLists : 1);
    let owner = 0;
    while (ring >= owners[owner].length) ring -= owners[owner++].length;
    return isRegion ? `regions[${owner}].polygon[${ring}]` : `polygons[${owner}][${ring}]`;
  };
  return { lists, outlineLists, nameOf };
}

/** A region's positions bring no attributes: they get those of the surface that the other points span. */
function readAllPoints(
  lists: PointList[],
  outlineLists: number,
  nameOf: Lists['nameOf'],
  attributes: ArrayLike<number> | undefined,
): Points {
  if (outlineLists === lists.length) return readPoints(lists, nameOf, attributes);
  const own = readPoints(lists.slice(0, outlineLists), nameOf, attributes);
  const ofRegions = lists.slice(outlineLists).map((ring, i) => readPoints([ring], () => nameOf(outlineLists + i)).xy);
  const xy = readPoints([own.xy, ...ofRegions], nameOf).xy;
  return { ...own, xy, attributes: grown(own.attributes, (own.attributeCount * xy.length) / 2) };
}

function outlinesOf(
  { rings = [], polygons = [], polygonLabels }: MeshInput,
  takeRanges: (rings: readonly PointList[]) => SegmentRange[],
): Outline[] {
  if (polygonLabels !== undefined) checkLength(polygonLabels, 'polygonLabels', polygons.length, 'one per polygon');
  if (rings.length > 0) return [{ rings: takeRanges(rings), label: 0 }];
  return polygons.map((polygon, index) => {
    const label = polygonLabels ? polygonLabels[index] : index;
    if (!Number.isFinite(label)) refuse('invalid-input', `polygonLabels[${index}]`, label, 'a finite number');
    return { rings: takeRanges(polygon), fill: 'polygon', label };
  });
}

/** Markers for the loose items alone, or for those of the outlines as well. */
function readOwnOrAll(
  list: ArrayLike<number> | undefined,
  item: string,
  loose: number,
  ofOutlines: number,
  total: number,
): Int32Array | undefined {
  if (list === undefined) return undefined;
  const all = loose + ofOutlines;
  const each =
    all === loose ? `one per ${item}` : `one per entry of ${item}s, or ${all} with one per ring position too`;
  return grown(readMarkers(list, `${item}Markers`, list?.length === all ? all : loose, each), total);
}

function readDividedCurves(
  { curves, segmentCurves }: MeshInput,
  given: number,
  total: number,
): Pick<PlanarGraph, 'curves' | 'segmentCurves'> {
  const indices = new Int32Array(total).fill(-1);
  indices.set(readMarkers(segmentCurves as ArrayLike<number>, 'segmentCurves', given, 'one per segment and ring edge'));
  readCurves({ curves, segmentCurves: indices }, total);
  return { curves, segmentCurves: indices };
}

function checkArray(value: unknown, name: string): void {
  if (!Array.isArray(value)) refuse('invalid-input', name, value, 'a plain array, even of one: [ring]');
}

/** One segment per ring position, to the next. A repeated last position makes one of no length, which is dropped. */
function addRingEdges(
  loose: ArrayLike<number>,
  counts: number[],
): { segments: ArrayLike<number>; ranges: SegmentRange[] } {
  if (counts.length === 1) return { segments: loose, ranges: [] };
  const segments = Array.from(loose);
  let first = counts[0];
  const ranges = counts.slice(1).map((count): SegmentRange => {
    for (let i = 0; i < count; i++) segments.push(first + i, i + 1 < count ? first + i + 1 : first);
    first += count;
    return [segments.length / 2 - count, segments.length / 2];
  });
  return { segments, ranges };
}

function warnOfCollapsedRings(xy: Float64Array, counts: number[], nameOf: Lists['nameOf']): MeshWarning[] {
  const warnings: MeshWarning[] = [];
  const collapsed: { list: number; place?: [number, number] }[] = [];
  for (let list = 1, first = counts[0]; list < counts.length; first += counts[list++]) {
    if (counts[list] < 3) {
      collapsed.push({ list, place: counts[list] > 0 ? [xy[2 * first], xy[2 * first + 1]] : undefined });
    }
  }
  const hint = counts.slice(1).every((count) => count === 1) ? 'a list of rings, even of one, is [ring], so ' : '';
  const lead = `Rings of fewer than three positions enclose nothing; ${hint}check how the arrays are nested`;
  warnOfItems(
    warnings,
    'collapsed-ring',
    lead,
    collapsed,
    ({ list }) => nameOf(list),
    ({ place }) => place,
  );
  return warnings;
}
