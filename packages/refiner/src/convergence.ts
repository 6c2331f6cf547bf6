import { type Edge } from '@meshwright/triangle-edge/internal';
import type { Workspace } from './workspace.js';

// Shrinkage is the local feature size over a skinny triangle's shortest edge. It stays bounded if refinement converges.

/** Beyond this, subsegments are split evenly. */
const SUSPECT = 2;
/** A run has failed if a fifth of its work, and more than a little, goes on beyond this shrinkage. */
const DEEP = 32;
const FEW = 1000;
/** Or if any goes on beyond this. */
const HOPELESS = 1024;

/** With no lower angle to fall back on, the bound is relaxed locally beyond this shrinkage, by so many degrees a halving. */
const RELAXED_FROM = 128;
const RELAXATION = 3;

/** Notices an angle bound that is too high, by edges that shrink far below the local feature size. */
export class Convergence {
  hasFailed = false;
  private readonly work: Workspace;
  private readonly mayFail: boolean;
  private deepSteps = 0;

  constructor(work: Workspace, mayFail: boolean) {
    this.work = work;
    this.mayFail = mayFail;
  }

  /** Whether the angle is the likely cause, should the default budget run out. */
  get isInDoubt(): boolean {
    return this.deepSteps > FEW;
  }

  /** Whether a subsegment should be split evenly, because uneven halves could feed a cycle of ever shorter edges. */
  isShrinking(subsegment: Edge): boolean {
    return this.work.featureSize.dwarfs(subsegment, SUSPECT);
  }

  /** Whether to leave the skinny triangle on this shortest edge, which is loaded. */
  excuses(shortest: Edge): boolean {
    return this.work.featureSize.dwarfs(shortest, DEEP) && this.excusesDeep(shortest);
  }

  private excusesDeep(shortest: Edge): boolean {
    const { featureSize, triangle, bounds, budget } = this.work;
    const shrinkage = featureSize.ofEdge(shortest) / triangle.shortestEdge;
    if (this.mayFail) return (this.hasFailed = shrinkage > HOPELESS || ++this.deepSteps > FEW + budget.spent / 5);
    if (shrinkage <= RELAXED_FROM) return false;
    return triangle.minAngle >= bounds.minAngle - RELAXATION * (1 + Math.log2(shrinkage / RELAXED_FROM));
  }
}
