import type { Edge } from '@meshwright/triangle-edge/internal';
import type { Measures } from '../bounds/measures.js';
import type { FeatureSize } from '../features/feature-size.js';
import type { Budget } from './budget.js';

// Shrinkage is the local feature size over a skinny triangle's shortest edge. It stays bounded if refinement converges.

/** Beyond this, subsegments are split evenly. */
const SUSPECT = 2;
/** A run has failed if more than a few steps, and this share of its work, go on beyond this shrinkage. */
const DEEP = 32;
const FEW = 1000;
const DEEP_SHARE = 0.2;
/** Or if any goes on beyond this. */
const HOPELESS = 1024;

/** With no lower angle to fall back on, the bound is relaxed locally beyond this shrinkage, by so many degrees a halving. */
const RELAXED_FROM = 128;
const RELAXATION = 3;

/** Notices an angle bound that is too high, by edges that shrink far below the local feature size. */
export class Convergence {
  hasFailed = false;
  private deepSteps = 0;

  /** `mayFail` says that there is a lower angle to fall back on. */
  constructor(
    private readonly featureSize: FeatureSize,
    private readonly budget: Budget,
    private readonly minAngle: number,
    private readonly mayFail: boolean,
  ) {}

  /** Whether the angle is the likely cause, should the default budget run out. */
  get isInDoubt(): boolean {
    return this.deepSteps > FEW;
  }

  /** Whether a subsegment should be split evenly, because uneven halves could feed a cycle of ever shorter edges. */
  isShrinking(subsegment: Edge): boolean {
    return this.featureSize.dwarfs(subsegment, SUSPECT);
  }

  /** Whether to leave the skinny triangle on this shortest edge, which is loaded. */
  excuses(shortest: Edge, triangle: Measures): boolean {
    return this.featureSize.dwarfs(shortest, DEEP) && this.excusesDeep(shortest, triangle);
  }

  private excusesDeep(shortest: Edge, triangle: Measures): boolean {
    const shrinkage = this.featureSize.ofEdge(shortest) / triangle.shortestEdge;
    if (this.mayFail) {
      this.deepSteps++;
      this.hasFailed = shrinkage > HOPELESS || this.deepSteps > FEW + DEEP_SHARE * this.budget.spent;
      return this.hasFailed;
    }
    if (shrinkage <= RELAXED_FROM) return false;
    return triangle.minAngle >= this.minAngle - RELAXATION * (1 + Math.log2(shrinkage / RELAXED_FROM));
  }
}
