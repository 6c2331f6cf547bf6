import type { SizeSource } from '@meshwright/mesh-data';
import { checkChoice, checkOption } from '@meshwright/mesh-data/internal';
import type { QueuePolicy, TriangleMeasures } from '@meshwright/queue';

/** Where a skinny triangle's new vertex goes. */
export type Placement = 'circumcenter' | 'off-center' | 'optimal' | 'frontal';

/**
 * Says where a bad triangle's new vertex goes. A point that is outside the triangle's circumcircle, or too near a vertex
 * or a segment, gives way to the circumcenter, and so does `undefined`.
 */
export type PlacementFunction = (triangle: TriangleMeasures) => ArrayLike<number> | undefined;

export interface RefineProgress {
  /** Points that refinement has added so far. */
  steinerPoints: number;
  triangles: number;
  /** Entries in the bad-triangle queue, stale ones included. */
  queued: number;
}

export interface RefineOptions {
  /** In degrees, from 0 to below 60. Up to 40 is within reach. The default is no bound, or 30 with a size. */
  minAngle?: number;
  /** In degrees, from 90 to 180. At 90, each triangle holds its circumcenter. */
  maxAngle?: number;
  /** The edge length to aim for. No edge is half as long again. */
  size?: number | ((x: number, y: number) => number);
  /** Places that want a smaller size. */
  sizes?: readonly SizeSource[];
  /** How much the size may rise per unit of distance. The default is 0.2. */
  growth?: number;
  maxArea?: number;
  /** A function is read at each triangle's centroid, and searched for fine zones that the centroids would miss. */
  maxEdgeLength?: number | ((x: number, y: number) => number);
  /** Your own test. A triangle that fails it is refined as if it were too large. */
  isBad?: (triangle: TriangleMeasures) => boolean;
  /** The order in which bad triangles are served. The default is `shortestEdgeQueue`, unless the budget is tight. */
  queue?: QueuePolicy;
  /** The default is `'frontal'` with a size. Otherwise it is `'off-center'` up to 30°, and `'optimal'` above. */
  placement?: Placement | PlacementFunction;
  /** Make every triangle Delaunay, not only constrained Delaunay, with its circumcenter in the mesh. */
  conforming?: boolean;
  /** Never split these segments, so that neighbouring meshes match. A list numbers them as `segmentSources` does. */
  keepSegments?: 'boundary' | 'all' | readonly number[];
  /** The most points that refinement may add. Reaching it leaves a valid mesh, and the report says so. */
  maxSteinerPoints?: number;
  /** Called now and then. Returning `false` stops refinement with a valid mesh. */
  onProgress?: (progress: RefineProgress) => unknown;
}

export type LengthAt = (x: number, y: number) => number;

/** What `refineMesh` adds. */
export interface RefinePlan extends RefineOptions {
  /** A limit that varies from place to place. */
  isOverLocalArea?: (triangle: TriangleMeasures) => boolean;
  /** About how many triangles that limit asks for. */
  localAreaDemand?: number;
}

// prettier-ignore
export const REFINE_OPTIONS = [
  'minAngle', 'maxArea', 'maxEdgeLength', 'isBad', 'queue', 'placement', 'conforming', 'keepSegments',
  'maxSteinerPoints', 'onProgress', 'maxAngle', 'size', 'sizes', 'growth',
];

const SIZED_MIN_ANGLE = 30;
const PLACEMENT_NAMES: Placement[] = ['circumcenter', 'off-center', 'optimal', 'frontal'];

export function checkRefineOptions(options: RefineOptions): void {
  const { minAngle: angle, maxArea, maxEdgeLength: length, maxSteinerPoints: budget, placement } = options;
  const isAngle = typeof angle === 'number' && angle >= 0 && angle < 60;
  checkOption('minAngle', angle, isAngle, 'a number of degrees, from 0 to below 60');
  const { maxAngle, size, growth } = options;
  const isMaxAngle = typeof maxAngle === 'number' && maxAngle >= 90 && maxAngle <= 180;
  checkOption('maxAngle', maxAngle, isMaxAngle, 'a number of degrees, from 90 to 180');
  checkOption('size', size, isPositive(size) || isFunction(size), 'a number above 0, or a function');
  checkOption('growth', growth, isPositive(growth), 'a number above 0, such as 0.2');
  checkOption('maxArea', maxArea, isPositive(maxArea), 'a number above 0');
  checkOption('maxEdgeLength', length, isPositive(length) || isFunction(length), 'a number above 0, or a function');
  const isCount = budget === Infinity || (Number.isInteger(budget) && (budget as number) >= 0);
  checkOption('maxSteinerPoints', budget, isCount, 'a whole number from 0');
  checkOption('isBad', options.isBad, isFunction(options.isBad), 'a function');
  checkOption('onProgress', options.onProgress, isFunction(options.onProgress), 'a function');
  checkOption(
    'queue',
    options.queue,
    isFunction(options.queue),
    'a queue policy, such as heapQueue or queueByKey((triangle) => …)',
  );
  const isPlacement = isFunction(placement) || PLACEMENT_NAMES.includes(placement as Placement);
  checkOption('placement', placement, isPlacement, '"circumcenter", "off-center", "optimal", "frontal" or a function');
  checkChoice('conforming', options.conforming, [true, false]);
  const { keepSegments: kept } = options;
  const isKept = Array.isArray(kept)
    ? kept.every((number) => Number.isInteger(number) && number >= 0)
    : kept === 'boundary' || kept === 'all';
  checkOption('keepSegments', kept, isKept, '"boundary" or "all", or an array of segment numbers');
}

/** Whether even triangles of a size are asked for. That changes the defaults of `minAngle`, `placement` and `smooth`. */
export function isSized({ size, sizes, growth }: RefineOptions): boolean {
  return size !== undefined || growth !== undefined || (sizes !== undefined && sizes?.length !== 0);
}

export function withDefaults<Plan extends RefineOptions>(plan: Plan): Plan {
  if (!isSized(plan)) return { ...plan };
  return { ...plan, minAngle: plan.minAngle ?? SIZED_MIN_ANGLE, placement: plan.placement ?? 'frontal' };
}

export function isPositive(value: unknown): boolean {
  return typeof value === 'number' && value > 0;
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
