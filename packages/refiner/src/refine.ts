import { ensureDelaunay } from '@meshwright/cdt/internal';
import type { MeshReport } from '@meshwright/mesh-data';
import { checkKeys } from '@meshwright/mesh-data/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import { checkpoint, reportOf, seal, type Store, storeToEdit, whileBusy } from '@meshwright/triangle-edge/internal';
import { attempt } from './attempt.js';
import { estimateDemand } from './bounds/demand.js';
import { asksForSize } from './bounds/size-bounds.js';
import type { Budget } from './ending/budget.js';
import { type Goal, setGoal } from './goal.js';
import { checkRefineOptions, REFINE_OPTIONS, type RefineOptions, type RefinePlan, withDefaults } from './options.js';
import { warnOfUnknownSegments } from './report/unknown-segments.js';
import { dropVerdict } from './report/verdict.js';
import { closeGoal, remember } from './resume.js';
import { readSources } from './sizes/read-sources.js';
import { Surface } from './spatial/surface.js';
import { orderingsFor, strategiesFor } from './strategies.js';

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
  if (Array.isArray(plan.keepSegments)) warnOfUnknownSegments(store, plan.keepSegments);
  if (store.liveTriangleCount() === 0 || !hasBounds(store, plan)) {
    ensureDelaunay(store);
    remember(store, plan);
    return dropVerdict(store);
  }
  whileBusy(store, () => {
    const surface = Surface.of(store);
    ensureDelaunay(store);
    const demand = asksForSize(store, plan) ? estimateDemand(store, plan, sources) : 0;
    seal(store);
    store.stage = 'carved';
    const goal = setGoal(store, plan, sources, surface);
    remember(store, plan, goal);
    closeGoal(store, goal, pursue(store, goal, demand));
  });
}

export function hasBounds(store: Store, plan: RefinePlan): boolean {
  const { minAngle = 0, maxAngle = 180, conforming = false } = plan;
  return minAngle > 0 || maxAngle < 180 || conforming || asksForSize(store, plan);
}

/**
 * An attempt that does not converge is undone for an easier one, and one that is cut short for a better order. Returns
 * what is left of the budget.
 */
function pursue(store: Store, goal: Goal, demand: number): Budget {
  const strategies = strategiesFor(goal.plan);
  const orderings = orderingsFor(goal, demand);
  for (;;) {
    const undo = strategies.length > 1 || orderings.length > 1 ? checkpoint(store) : undefined;
    // Growing later would copy the arrays and, for a moment, hold them twice. An angle bound often doubles the vertices.
    if (demand > 0) store.reserve(2 * store.vertexCount + Math.ceil(VERTICES_PER_TRIANGLE * demand));
    const { isFinished, hasConverged, budget } = attempt(store, goal, strategies[0], orderings[0]);
    if (!hasConverged) strategies.shift();
    else if (!isFinished && !budget.isCancelled && orderings.length > 1) orderings.shift();
    else return budget;
    undo?.();
    goal.verdict.open();
  }
}
