import type { SegmentRange } from '@meshwright/carver';
import { MeshError, type MeshInput, type PointList } from '@meshwright/triangle-edge';
import {
  checkKeys,
  countPoints,
  grown,
  isList,
  type Points,
  readIndices,
  readMarkers,
  readPoints,
  refuse,
} from '@meshwright/triangle-edge/internal';

/** The input as one planar straight-line graph. Ring positions follow `points`, and ring edges follow `segments`. */
export interface Graph {
  points: Points;
  pointMarkers: Int32Array | undefined;
  segments: ArrayLike<number>;
  segmentMarkers: Int32Array | undefined;
  /** How many were given as `points` and `segments`. */
  loosePoints: number;
  looseSegments: number;
  rings: SegmentRange[];
  polygons: SegmentRange[][];
  /** Those with too few positions, and a function that names one. */
  collapsedRings: number[];
  nameOf: (list: number) => string;
}

// prettier-ignore
const FIELDS = [
  'points', 'segments', 'holes', 'regions', 'rings', 'polygons', 'attributes', 'pointMarkers', 'segmentMarkers',
];

export function readInput(input: MeshInput, optionNames: readonly string[]): Graph {
  for (const key in isList(input) ? {} : input) {
    if (FIELDS.includes(key) || !optionNames.includes(key)) continue;
    throw new MeshError(
      'invalid-input',
      `${key} is an option; give it in the second argument: mesh(input, { ${key} }).`,
    );
  }
  checkKeys(input, 'the input', FIELDS, 'field');
  const { points: loose = [], segments: given = [], rings = [], polygons = [] } = input;
  checkArray(rings, 'rings');
  checkArray(polygons, 'polygons');
  const lists = [loose, ...rings];
  for (let i = 0; i < polygons.length; i++) {
    checkArray(polygons[i], `polygons[${i}]`);
    for (const ring of polygons[i]) lists.push(ring);
  }
  const nameOf = (list: number): string => nameOfList(list, rings, polygons);
  const points = readPoints(lists, nameOf, input.attributes);
  const counts = lists.map((list, index) => countPoints(list, () => nameOf(index)));
  const looseEnds = readIndices(given, 'segments', 2, counts[0]);
  const { segments, ranges } = addRingEdges(looseEnds, counts);
  const collapsed: number[] = [];
  for (let list = 1; list < counts.length; list++) if (counts[list] < 3) collapsed.push(list);
  let taken = rings.length;
  return {
    points,
    pointMarkers: readOwnOrAll(input.pointMarkers, 'point', counts[0], points.xy.length / 2),
    segments,
    segmentMarkers: readOwnOrAll(input.segmentMarkers, 'segment', looseEnds.length / 2, segments.length / 2),
    loosePoints: counts[0],
    looseSegments: looseEnds.length / 2,
    rings: ranges.slice(0, rings.length),
    polygons: polygons.map(({ length }) => ranges.slice(taken, (taken += length))),
    collapsedRings: collapsed,
    nameOf,
  };
}

/** Markers for the loose items alone, or for those of the rings as well. */
function readOwnOrAll(
  list: ArrayLike<number> | undefined,
  item: string,
  loose: number,
  all: number,
): Int32Array | undefined {
  if (list === undefined) return undefined;
  const each =
    all === loose ? `one per ${item}` : `one per entry of ${item}s, or ${all} with one per ring position too`;
  return grown(readMarkers(list, `${item}Markers`, list?.length === all ? all : loose, each), all);
}

function checkArray(value: unknown, name: string): void {
  if (!Array.isArray(value)) refuse('invalid-input', name, value, 'a plain array, even of one: [ring]');
}

function nameOfList(list: number, rings: readonly PointList[], polygons: readonly (readonly PointList[])[]): string {
  if (list === 0) return 'points';
  if (list <= rings.length) return `rings[${list - 1}]`;
  let ring = list - 1 - rings.length;
  let polygon = 0;
  while (ring >= polygons[polygon].length) ring -= polygons[polygon++].length;
  return `polygons[${polygon}][${ring}]`;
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
