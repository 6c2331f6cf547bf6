// A later stage, such as smoothing, takes up the goal of the last refinement.

import { ensureDelaunay } from '@meshwright/cdt/internal';
import { seal, type Store } from '@meshwright/triangle-edge/internal';
import { estimateDemand } from './bounds/demand.js';
import { Budget } from './ending/budget.js';
import { type Goal, setGoal } from './goal.js';
import { type RefinePlan, withDefaults } from './options.js';
import { readSources } from './sizes/read-sources.js';
import { Surface } from './spatial/surface.js';

interface Memory {
  plan: RefinePlan;
  /** Unless the plan has no bounds. */
  goal?: Goal;
  /** Unless the stage threw: what it left of the budget, and the store's revision then. */
  ending?: { budget: Budget; revision: number };
}

export function remember(store: Store, plan: RefinePlan, goal?: Goal): void {
  store.lastRefinement = { plan, goal } satisfies Memory;
}

/** For a stage that has ended, and has left every bad triangle tagged. */
export function closeGoal(store: Store, goal: Goal, budget: Budget): void {
  goal.verdict.close();
  store.lastRefinement = { plan: goal.plan, goal, ending: { budget, revision: store.revision } } satisfies Memory;
}

/**
 * Runs a stage with the last goal, as amended by `changes`. The stage finds each bad triangle tagged with its reason,
 * and must leave them so.
 */
export function resumeGoal(store: Store, changes: RefinePlan, stage: (goal: Goal, budget: Budget) => void): void {
  const last = store.lastRefinement as Memory | undefined;
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  // The caller's own `storeToEdit` has raised the revision by one.
  const ending = last?.ending && store.revision <= last.ending.revision + 1 ? last.ending : undefined;
  const asLeft = ending && given.length === 0 ? last?.goal : undefined;
  const surface = ending ? last?.goal?.surface : Surface.of(store);
  const goal = asLeft ?? amendGoal(store, last, Object.fromEntries(given), surface);
  const budget = asLeft && ending ? ending.budget : new Budget(store, goal.plan);
  remember(store, goal.plan, goal);
  goal.verdict.open({ isQueueing: true });
  stage(goal, budget);
  goal.verdict.untagConforming();
  closeGoal(store, goal, budget);
}

function amendGoal(store: Store, last: Memory | undefined, changes: RefinePlan, surface: Surface | undefined): Goal {
  const plan = withDefaults({ ...last?.plan, ...changes });
  const sources = readSources(plan.sizes);
  ensureDelaunay(store);
  // A size function is meshed roughly, so one that asks for too much is refused.
  if (typeof plan.size === 'function') estimateDemand(store, plan, sources);
  seal(store);
  store.stage = 'carved';
  const goal = setGoal(store, plan, sources, surface);
  goal.verdict.tagAnew(last?.goal?.verdict);
  return goal;
}
