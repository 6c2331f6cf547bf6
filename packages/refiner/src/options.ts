import { checkChoice, checkOption, show } from '@meshwright/mesh-data/internal';
import type { QueuePolicy, TriangleMeasures } from '@meshwright/queue';

/** Where a skinny triangle's new vertex goes. */
export type Placement = 'circumcenter' | 'off-center' | 'optimal';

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
  /** In degrees, from 0 (the default: no bound) to below 60. Up to 40 is within reach. */
  minAngle?: number;
  maxArea?: number;
  /** A function is read at each triangle's centroid, and searched for fine zones that the centroids would miss. */
  maxEdgeLength?: number | ((x: number, y: number) => number);
  /** Your own test. A triangle that fails it is refined as if it were too large. */
  isBad?: (triangle: TriangleMeasures) => boolean;
  /** The order in which bad triangles are served. The default is `shortestEdgeQueue`, unless the budget is tight. */
  queue?: QueuePolicy;
  /** The default is `'off-center'` up to 30°, and `'optimal'` above. */
  placement?: Placement | PlacementFunction;
  /** Make every triangle Delaunay, not only constrained Delaunay, with its circumcenter in the mesh. */
  conforming?: boolean;
  /** Never split these segments, so that neighbouring meshes match. */
  keepSegments?: 'boundary' | 'all';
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
  'maxSteinerPoints', 'onProgress',
];

const PLACEMENT_NAMES: Placement[] = ['circumcenter', 'off-center', 'optimal'];

export function checkRefineOptions(options: RefineOptions): void {
  const { minAngle: angle, maxArea, maxEdgeLength: length, maxSteinerPoints: budget, placement } = options;
  const isAngle = typeof angle === 'number' && angle >= 0 && angle < 60;
  checkOption('minAngle', angle, isAngle, 'a number of degrees, from 0 to below 60');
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
  checkOption('placement', placement, isPlacement, `${PLACEMENT_NAMES.map(show).join(' or ')}, or a function`);
  checkChoice('conforming', options.conforming, [true, false]);
  checkChoice('keepSegments', options.keepSegments, ['boundary', 'all']);
}

export function isPositive(value: unknown): boolean {
  return typeof value === 'number' && value > 0;
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
