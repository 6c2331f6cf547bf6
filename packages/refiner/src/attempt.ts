import { CuspGuard } from '@meshwright/cdt/internal';
import type { QueuePolicy } from '@meshwright/queue';
import type { Store } from '@meshwright/triangle-edge/internal';
import { Bounds } from './bounds/bounds.js';
import { Encroachment } from './bounds/encroachment.js';
import { Budget } from './ending/budget.js';
import { Convergence } from './ending/convergence.js';
import { Precision } from './ending/precision.js';
import { FeatureSize } from './features/feature-size.js';
import { Runs } from './features/runs.js';
import { SharpCorners } from './features/sharp-corners.js';
import { Shells } from './features/shells.js';
import { absorbSlivers } from './features/slivers.js';
import type { Goal } from './goal.js';
import { Divider } from './loop/divider.js';
import { FrontalWorklist } from './loop/front.js';
import { Inserter } from './loop/inserter.js';
import { Refiner } from './loop/refiner.js';
import { TrialCavity } from './loop/trial-cavity.js';
import { Worklist } from './loop/worklist.js';
import { Relocator } from './moves/relocator.js';
import type { Placement, PlacementFunction } from './options.js';
import { CircumcenterPlacer } from './placements/circumcenter.js';
import { CustomPlacer } from './placements/custom.js';
import { FrontalPlacer } from './placements/frontal.js';
import { OffCenterPlacer } from './placements/off-center.js';
import { OptimalPlacer } from './placements/optimal.js';
import type { Placer } from './placements/placer.js';
import { tagEncroaching, tagMisshapen, untagWithinBounds } from './report/final-tags.js';
import { Aim } from './sizes/aim.js';

/** One way to go about a goal. */
export interface Strategy {
  placement: Placement | PlacementFunction;
  minAngle: number;
  maxAngle: number;
  /** Whether there is an easier one to fall back on. */
  mayFail: boolean;
  /** Whether `'optimal'` does without merging, and spares its effort where an area limit sets the count anyway. */
  hurries?: boolean;
}

/** In what order to work. */
export interface Ordering {
  queue: QueuePolicy;
  /** Whether the budget is to be spread over the domain, which rules out a front. */
  isSpread: boolean;
}

/** A goal, or a stand-in for one that the report is not to hear of. */
type Task = Omit<Goal, 'verdict'> & Partial<Pick<Goal, 'verdict'>>;

export interface Outcome {
  /** Whether it ran out of work. */
  isFinished: boolean;
  /** If not, the attempt must be undone. */
  hasConverged: boolean;
  /** What is left of it. */
  budget: Budget;
}

/** Puts the refiner together from its parts, runs it, and leaves each bad triangle tagged with its reason. */
export function attempt(store: Store, goal: Task, strategy: Strategy, { queue, isSpread }: Ordering): Outcome {
  const { plan, surface, field, bounds: asked } = goal;
  const { minAngle, maxAngle } = strategy;
  const placement = isSpread && strategy.placement === 'frontal' ? 'optimal' : strategy.placement;
  const bounds =
    minAngle === asked.minAngle && maxAngle === asked.maxAngle ? asked : new Bounds(asked.sizes, minAngle, maxAngle);
  const encroachment = new Encroachment(store, plan, bounds);
  absorbSlivers(store, encroachment);

  const runs = new Runs(store);
  const featureSize = new FeatureSize(store, runs);
  const budget = new Budget(store, plan);
  const precision = new Precision(store);
  const convergence = new Convergence(featureSize, budget, minAngle, strategy.mayFail);
  const aim = field && new Aim(store, runs, field, bounds.sizes, plan);
  if (plan.keepSegments) aim?.riseTo(encroachment);
  const excuses = {
    sharpCorners: new SharpCorners(store, runs, featureSize, bounds.workingAngle),
    precision,
    convergence,
    aim,
  };
  // Without a size, the frontal placement has an aim, but only the bounds make a triangle bad.
  const bindingAim = bounds.sizes.field && aim;
  const worklist = new (placement === 'frontal' ? FrontalWorklist : Worklist)(
    store,
    bounds,
    encroachment,
    bindingAim,
    queue,
  );
  const trial = new TrialCavity(store, encroachment);
  const cusps = CuspGuard.of(store);
  const inserter = new Inserter(store, worklist, budget, precision, runs, featureSize, surface, encroachment, cusps);
  const relocator = (): Relocator => new Relocator(store, bounds, encroachment, worklist, budget, runs, surface, cusps);
  const placer = placerFor(placement, store, bounds, trial, relocator, aim, strategy.hurries);
  const shells = new Shells(store, runs);
  const divider =
    aim && !isSpread ? new Divider(store, aim, bounds.sizes.field, shells, encroachment, inserter, budget) : undefined;
  const refiner = new Refiner(store, bounds, encroachment, worklist, placer, shells, trial, inserter, excuses, budget);

  goal.verdict?.open(worklist);
  const isFinished = refiner.run(divider);
  const ranAway = !isFinished && plan.maxSteinerPoints === undefined && !budget.isCancelled;
  if (convergence.hasFailed || (ranAway && convergence.isInDoubt)) return { isFinished, hasConverged: false, budget };
  if (aim) untagWithinBounds(store, asked);
  if (bounds !== asked) tagMisshapen(store, asked, new SharpCorners(store, runs, featureSize, asked.workingAngle));
  if (plan.conforming) tagEncroaching(store, encroachment, isFinished);
  return { isFinished, hasConverged: true, budget };
}

function placerFor(
  placement: Strategy['placement'],
  store: Store,
  bounds: Bounds,
  trial: TrialCavity,
  relocator: () => Relocator,
  aim: Aim | undefined,
  hurries: boolean | undefined,
): Placer {
  switch (placement) {
    case 'circumcenter':
      return new CircumcenterPlacer(store);
    case 'off-center':
      return new OffCenterPlacer(store, bounds);
    case 'optimal':
      return new OptimalPlacer(store, bounds, trial, relocator(), hurries);
    case 'frontal':
      return new FrontalPlacer(store, aim as Aim, new OptimalPlacer(store, bounds, trial, relocator()));
    default:
      return new CustomPlacer(store, trial, placement);
  }
}
