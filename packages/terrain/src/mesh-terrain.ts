import type { Mesh } from '@meshwright/mesh-data';
import { refine, type RefineOptions } from '@meshwright/refiner';
import { smooth } from '@meshwright/smoother';
import { toMesh, type Triangulation } from '@meshwright/triangle-edge';
import { addHeights } from './add-heights.js';
import { carveDomain } from './domain.js';
import { ErrorBound } from './error-bound.js';
import { GreedyInsertion } from './greedy-insertion.js';
import { groundOf } from './ground-of.js';
import { optionsByStage, type StageOptions, type TerrainInput, type TerrainOptions } from './terrain-options.js';

/** These limit the work, and ask nothing of the triangles. */
const LIMITS = ['maxSteinerPoints', 'onProgress'];

/** Meshes a raster of heights, which become the first attribute, to within `maxError` and the other bounds. */
export function meshTerrain(input: TerrainInput, options: TerrainOptions = {}): Mesh {
  const stages = optionsByStage(input, options);
  const { raster, ...geometry } = input;
  const ground = groundOf(raster);
  const triangulation = carveDomain(geometry, ground, stages);
  const { maxError, refining, smooths } = stages;
  if (maxError === undefined) {
    refine(triangulation, refining);
  } else {
    const bound = new ErrorBound(ground, maxError);
    if (hasOtherBounds(input, stages)) refine(triangulation, withBound(refining, bound, stages.isSized));
    else insertGreedily(triangulation, bound, refining);
  }
  // The smoother keeps the bounds of the last refinement, and so the error's too.
  if (smooths) smooth(triangulation);
  return addHeights(toMesh(triangulation), ground);
}

function hasOtherBounds({ regions = [], paths, shapes }: TerrainInput, { refining, smooths }: StageOptions): boolean {
  const isAsked = Object.entries(refining).some(([name, value]) => value !== undefined && !LIMITS.includes(name));
  return isAsked || smooths || regions.some(({ maxArea }) => maxArea !== undefined) || (paths ?? shapes) !== undefined;
}

function insertGreedily(triangulation: Triangulation, bound: ErrorBound, limits: RefineOptions): void {
  // With no bounds, this only checks the options.
  refine(triangulation, limits);
  const greedy = new GreedyInsertion(triangulation, bound, limits);
  greedy.run();
  if (greedy.isComplete) return;
  // The refiner mends what is left, or with no points to spend, reports it.
  const maxSteinerPoints = greedy.isCancelled ? 0 : (limits.maxSteinerPoints ?? Infinity) - greedy.count;
  refine(triangulation, withBound({ ...limits, maxSteinerPoints }, bound, false));
}

/** The error becomes one more thing that makes a triangle bad. Unless even triangles are wanted, its worst value mends it. */
function withBound(options: RefineOptions, bound: ErrorBound, isSized: boolean): RefineOptions {
  const { isBad, placement } = options;
  if (isBad !== undefined && typeof isBad !== 'function') return options;
  return {
    ...options,
    isBad: (triangle) => bound.isMissedByTriangle(triangle) || (isBad?.(triangle) ?? false),
    placement: placement ?? (isSized ? undefined : (triangle) => bound.worstPlaceIn(triangle)),
  };
}
