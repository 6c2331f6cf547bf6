import { ensureDelaunay } from '@meshwright/cdt/internal';
import type { MeshReport } from '@meshwright/mesh-data';
import { checkKeys } from '@meshwright/mesh-data/internal';
import { fifoQueue, type QueuePolicy, shortestEdgeQueue } from '@meshwright/queue';
import type { Triangulation } from '@meshwright/triangle-edge';
import { checkpoint, reportOf, seal, type Store, storeToEdit, whileBusy } from '@meshwright/triangle-edge/internal';
import { attempt } from './attempt.js';
import { estimateDemand } from './bounds/demand.js';
import { asksForSize } from './bounds/size-bounds.js';
import { type Goal, setGoal } from './goal.js';
import { checkRefineOptions, REFINE_OPTIONS, type RefineOptions, type RefinePlan, withDefaults } from './options.js';
import { dropVerdict } from './report/verdict.js';
import { readSources } from './sizes/read-sources.js';
import { Surface } from './spatial/surface.js';
import { strategiesFor } from './strategies.js';

/** A little over a half, as the demand is only an estimate. */
const VERTICES_PER_TRIANGLE = 0.55;

/** Adds vertices until every triangle meets the bounds, or the report says why it cannot. */
export function refine(triangulation: Triangulation, options: RefineOptions = {}): MeshReport {
  checkKeys(options, 'the options', REFINE_OPTIONS, 'option');
  checkRefineOptions(options);
  const store = storeToEdit(triangulation);
  refineByPlan(store, options);
  return reportOf(store);
}

/** `refine` on checked input. */
export function refineByPlan(store: Store, given: RefinePlan): void {
  const plan = withDefaults(given);
  const sources = readSources(plan.sizes);
  const limitsSize = asksForSize(store, plan);
  if (
    store.liveTriangleCount() === 0 ||
    !(plan.minAngle || (plan.maxAngle ?? 180) < 180 || limitsSize || plan.conforming)
  ) {
    ensureDelaunay(store);
    return dropVerdict(store);
  }
  whileBusy(store, () => {
    const surface = Surface.of(store);
    ensureDelaunay(store);
    const demand = limitsSize ? estimateDemand(store, plan, sources) : 0;
    seal(store);
    store.stage = 'carved';
    const goal = setGoal(store, plan, sources, surface);
    pursue(store, goal, demand);
    goal.verdict.close();
  });
}

/** An attempt that does not converge is undone for an easier one, and one that is cut short for a better order. */
function pursue(store: Store, goal: Goal, demand: number): void {
  const strategies = strategiesFor(goal.plan);
  const queues = queuesFor(goal, demand);
  for (;;) {
    const undo = strategies.length > 1 || queues.length > 1 ? checkpoint(store) : undefined;
    // Growing later would copy the arrays and, for a moment, hold them twice. An angle bound often doubles the vertices.
    if (demand > 0) store.reserve(2 * store.vertexCount + Math.ceil(VERTICES_PER_TRIANGLE * demand));
    const outcome = attempt(store, goal, strategies[0], queues[0]);
    if (outcome === 'not-converging' && strategies.length > 1) strategies.shift();
    else if (outcome === 'out-of-budget' && queues.length > 1) queues.shift();
    else return;
    undo?.();
    goal.verdict.open();
  }
}

/**
 * Shortest edge first makes the smallest mesh. But it finishes one place before the next, so a budget that cuts it
 * short is spread in FIFO order instead. Whether the caller's functions will use up the budget shows only by trying.
 */
function queuesFor(
  { plan: { queue, placement, maxSteinerPoints = Infinity }, bounds }: Goal,
  demand: number,
): QueuePolicy[] {
  if (queue) return [queue];
  if (placement === 'frontal') return [fifoQueue];
  if (demand >= 2 * maxSteinerPoints) return [fifoQueue];
  const mayRunOut = bounds.sizes.hasLocalBounds && maxSteinerPoints < Infinity;
  return mayRunOut ? [shortestEdgeQueue, fifoQueue] : [shortestEdgeQueue];
}
