import type { MeshReport } from '@meshwright/mesh-data';
import { checkKeys, emptyReport } from '@meshwright/mesh-data/internal';
import { fifoQueue, type QueuePolicy, shortestEdgeQueue } from '@meshwright/queue';
import { ensureDelaunay } from '@meshwright/cdt/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import { checkpoint, reportOf, seal, type Store, storeToEdit } from '@meshwright/triangle-edge/internal';
import { Bounds } from './bounds.js';
import { estimateDemand } from './budget.js';
import { Convergence } from './convergence.js';
import { checkRefineOptions, type Placement, REFINE_OPTIONS, type RefineOptions, type RefinePlan } from './options.js';
import { CircumcenterPlacer } from './placements/circumcenter.js';
import { OffCenterPlacer } from './placements/off-center.js';
import { OptimalPlacer } from './placements/optimal.js';
import type { Placer } from './placements/placer.js';
import { Refiner } from './refiner.js';
import { recordUnmet, tagEncroaching, tagSkinny } from './report.js';
import { Workspace } from './workspace.js';

/** Each placement, and the angles to fall back on, highest first. It converges at the last in practice. */
const PLACEMENTS: Record<Placement, { Placer: new (work: Workspace) => Placer; fallbacks: number[] }> = {
  circumcenter: { Placer: CircumcenterPlacer, fallbacks: [33, 30, 25] },
  'off-center': { Placer: OffCenterPlacer, fallbacks: [33, 30] },
  optimal: { Placer: OptimalPlacer, fallbacks: [40, 38, 35, 30] },
};

/** Up to this angle the default is the fast placement. */
const FAST_UP_TO = 30;

/** Adds vertices until every triangle meets the bounds, or the report says why it cannot. */
export function refine(triangulation: Triangulation, options: RefineOptions = {}): MeshReport {
  const store = storeToEdit(triangulation);
  checkKeys(options, 'the options', REFINE_OPTIONS, 'option');
  checkRefineOptions(options);
  refineByPlan(store, options);
  return reportOf(store);
}

/** `refine` on checked input. An angle that does not converge is undone, and a lower one is tried. */
export function refineByPlan(store: Store, plan: RefinePlan): void {
  const { minAngle = 0, conforming = false, placement = minAngle > FAST_UP_TO ? 'optimal' : 'off-center' } = plan;
  const asked = new Bounds(store, plan, minAngle);
  ensureDelaunay(store);
  if (!store.report.met) store.report = { ...emptyReport(), warnings: store.report.warnings };
  if (store.liveTriangleCount() === 0 || !(minAngle > 0 || asked.limitsSize || conforming)) return;
  const demand = estimateDemand(store, asked, plan);
  seal(store);
  store.stage = 'carved';

  const { Placer, fallbacks } = PLACEMENTS[placement];
  const queue = plan.queue ?? defaultQueue(plan, demand);
  const angles = [minAngle, ...fallbacks.filter((angle) => angle < minAngle)];
  for (const angle of angles) {
    const undo = angle === angles.at(-1) ? undefined : checkpoint(store);
    // Growing later would copy the arrays and, for a moment, hold them twice.
    if (demand > 0) store.reserve(store.edgeFrom.length + Math.ceil(0.55 * demand));
    const work = new Workspace(store, plan, angle === minAngle ? asked : new Bounds(store, plan, angle), queue);
    const convergence = new Convergence(work, undo !== undefined);
    const isFinished = new Refiner(work, new Placer(work), convergence).run();
    const ranAway = !isFinished && plan.maxSteinerPoints === undefined && !work.budget.isCancelled;
    if (undo && (convergence.hasFailed || (ranAway && convergence.isInDoubt))) {
      undo();
      continue;
    }
    if (angle < minAngle) tagSkinny(work, asked);
    if (conforming) tagEncroaching(work, isFinished);
    recordUnmet(store);
    return;
  }
}

/** Shortest edge first finishes one place before the next, so a budget that may cut it short is spread in FIFO order. */
function defaultQueue({ maxSteinerPoints = Infinity, isBad }: RefinePlan, demand: number): QueuePolicy {
  const isTight = demand >= 2 * maxSteinerPoints || (isBad !== undefined && maxSteinerPoints < Infinity);
  return isTight ? fifoQueue : shortestEdgeQueue;
}
