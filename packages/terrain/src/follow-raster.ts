import { queueByKey } from '@meshwright/queue';
import { refine, type RefineOptions, type RefineProgress } from '@meshwright/refiner';
import type { Triangulation } from '@meshwright/triangle-edge';
import { ErrorBound } from './error-bound.js';
import { GreedyInsertion } from './greedy-insertion.js';
import type { Ground } from './ground.js';

/**
 * Before angles are mended, the raster is followed to within this many times the bound. The points that mend the angles
 * take away most of the error that is left. Meeting the bound first, or all bounds at once, takes more triangles.
 */
const FIRST_PASS_SLACK = 2;

/** How a pass over the raster ended. */
type Pass = Pick<GreedyInsertion, 'count' | 'isComplete' | 'isCancelled'>;

/** With no other bound, the fastest way. */
export function followGreedily(
  triangulation: Triangulation,
  ground: Ground,
  maxError: number,
  limits: RefineOptions,
): void {
  const bound = new ErrorBound(ground, maxError);
  const pass = insertGreedily(triangulation, bound, limits);
  // The refiner mends what is left, or with no points to spend, reports it.
  if (!pass.isComplete) refine(triangulation, { ...atWorstValues(bound), ...remaining(limits, pass) });
}

/** The error is one more thing that makes a triangle bad, so the refiner and then the smoother keep all bounds at once. */
export function followWithBounds(
  triangulation: Triangulation,
  ground: Ground,
  maxError: number,
  options: RefineOptions,
  isSized: boolean,
): void {
  const { isBad, minAngle, maxAngle } = options;
  const isShaped = isSized || Boolean(minAngle) || maxAngle !== undefined;
  const loose = new ErrorBound(ground, isShaped ? FIRST_PASS_SLACK * maxError : maxError);
  // No error at all needs the values on segments as vertices too, and only greedy insertion puts them there.
  const firstPass = maxError === 0 && !options.keepSegments ? insertGreedily : refineAtWorstValues;
  const pass = firstPass(triangulation, loose, options);

  const bound = new ErrorBound(ground, maxError);
  // Of the placements that keep angles, the optimal one needs the fewest points, as it also moves those of the first pass.
  const placement = isSized ? undefined : isShaped ? 'optimal' : atWorstValues(bound).placement;
  refine(triangulation, {
    ...options,
    ...remaining(options, pass),
    isBad: (triangle) => bound.isMissedByTriangle(triangle) || (isBad?.(triangle) ?? false),
    placement: options.placement ?? placement,
  });
}

function insertGreedily(triangulation: Triangulation, bound: ErrorBound, limits: RefineOptions): Pass {
  const greedy = new GreedyInsertion(triangulation, bound, limits);
  greedy.run();
  return greedy;
}

function refineAtWorstValues(triangulation: Triangulation, bound: ErrorBound, options: RefineOptions): Pass {
  const { keepSegments, maxSteinerPoints, onProgress } = options;
  const before = countOf(triangulation.points());
  let isCancelled = false;
  const { met } = refine(triangulation, {
    ...atWorstValues(bound),
    keepSegments,
    maxSteinerPoints,
    onProgress: onProgress && ((progress) => !(isCancelled = onProgress(progress) === false)),
  });
  return { count: countOf(triangulation.points()) - before, isComplete: met, isCancelled };
}

/** Greedy insertion, as options for the refiner, which keeps the new points clear of the segments. */
function atWorstValues(bound: ErrorBound): RefineOptions {
  return {
    isBad: (triangle) => bound.isMissedByTriangle(triangle),
    queue: queueByKey((triangle) => (bound.isMissedByTriangle(triangle) ? -bound.ground.error : 0)),
    placement: (triangle) => bound.worstPlaceIn(triangle),
  };
}

/** The limits for a second pass, so that the caller sees one piece of work. */
function remaining(
  { maxSteinerPoints, onProgress }: RefineOptions,
  { count: spent, isCancelled }: Pass,
): RefineOptions {
  if (isCancelled) return { maxSteinerPoints: 0, onProgress: undefined };
  const counted = (progress: RefineProgress): RefineProgress => ({
    ...progress,
    steinerPoints: spent + progress.steinerPoints,
  });
  return {
    maxSteinerPoints: maxSteinerPoints && Math.max(0, maxSteinerPoints - spent),
    onProgress: onProgress && ((progress) => onProgress(counted(progress))),
  };
}

function countOf(items: Iterator<unknown>): number {
  let count = 0;
  while (!items.next().done) count++;
  return count;
}
