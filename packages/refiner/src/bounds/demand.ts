import { MeshError } from '@meshwright/mesh-data';
import { distance, type Edge, firstEdge, next, type Store } from '@meshwright/triangle-edge/internal';
import type { LengthAt, RefinePlan } from '../options.js';
import type { Source } from '../sizes/read-sources.js';
import { MEAN_AREA_BY_SIZE } from '../sizes/size-field.js';
import { demandAroundPoint, demandOfSources } from '../sizes/source-demand.js';
import { readLength } from './length-function.js';
import { Measures } from './measures.js';

/** The most triangles that size bounds may ask for. */
const MAX_TRIANGLES = 100_000_000;
/** Refined triangles average about this share of the area limit, and this share of the squared length limit. */
const MEAN_AREA = 0.65;
const MEAN_AREA_BY_LENGTH = 0.22;

/**
 * About how many triangles the size bounds ask for, in place of those that miss them. Too many are refused, unless the
 * budget would stop them sooner.
 */
export function estimateDemand(store: Store, plan: RefinePlan, sources: Source[]): number {
  const demands: [cause: string, count: number][] = [
    ['The area limit (maxArea)', demandOfAreas(store, plan)],
    ['maxEdgeLength', demandOfLength(store, 'maxEdgeLength', plan.maxEdgeLength, MEAN_AREA_BY_LENGTH)],
    ['size', demandOfLength(store, 'size', plan.size, MEAN_AREA_BY_SIZE)],
    ...demandOfSources(store, sources, plan.growth),
    ...demandOfGrowth(store, plan.growth),
  ];
  const [cause, count] = demands.reduce((most, other) => (other[1] > most[1] ? other : most));
  const demand = Math.min(count, 2 * (plan.maxSteinerPoints ?? Infinity));
  if (demand <= MAX_TRIANGLES) return demand;
  const problem = `${cause} asks for about ${count.toPrecision(2)} triangles`;
  throw new MeshError('too-large', `${problem}, and the limit is 1e8; give it a larger value.`);
}

/** A growth near 0 spreads the size of the input's shortest edge over the whole domain. */
function demandOfGrowth(store: Store, growth: number | undefined): [cause: string, count: number][] {
  if (growth === undefined) return [];
  let shortest = Infinity;
  const area = sumOverTriangles(store, (triangle) => {
    shortest = Math.min(shortest, triangle.shortestEdge);
    return triangle.area;
  });
  return [['growth', demandAroundPoint(shortest, growth, area)]];
}

function demandOfAreas(store: Store, { maxArea = Infinity, localAreaDemand = 0 }: RefinePlan): number {
  const limits = store.zones.map((zone) => Math.min(maxArea, zone.maxArea));
  const ofZones = !limits.some(Number.isFinite)
    ? 0
    : sumOverTriangles(store, ({ area, zone }) => (area > limits[zone] ? area / limits[zone] : 0));
  return (localAreaDemand + ofZones) / MEAN_AREA;
}

function demandOfLength(store: Store, name: string, limit: number | LengthAt | undefined, meanArea: number): number {
  if (limit === undefined) return 0;
  return sumOverTriangles(store, (triangle, edge) => {
    const length = typeof limit === 'number' ? limit : mostGenerousLength(name, limit, triangle);
    if (triangle.longestEdge <= length) return 0;
    // A thin triangle still needs its length divided.
    return Math.max(triangle.area / length / length / meanArea, lengthOnSegments(store, edge) / length);
  });
}

function sumOverTriangles(store: Store, term: (triangle: Measures, edge: Edge) => number): number {
  const triangle = new Measures(store);
  let sum = 0;
  for (let index = 0; index < store.triangleCount; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    sum += term(triangle, firstEdge(index));
  }
  return sum;
}

/** A function is only sampled, so it gets the benefit of the doubt. */
function mostGenerousLength(name: string, lengthAt: LengthAt, { centroid: [x, y], corners }: Measures): number {
  const nearCorners = corners.map((corner) =>
    readLength(name, lengthAt, (x + 3 * corner[0]) / 4, (y + 3 * corner[1]) / 4),
  );
  return Math.max(readLength(name, lengthAt, x, y), ...nearCorners);
}

function lengthOnSegments(store: Store, edge: Edge): number {
  let length = 0;
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    if (store.isSubsegment(edge)) length += distance(store, store.origin(edge), store.destination(edge));
  }
  return length;
}
