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

/** A triangle that is only blunt is left beyond this shrinkage. A run fails if it leaves more than a few, and this share. */
const DEEP_FOR_BLUNT = 64;
const FEW_BLUNT = 50;
const BLUNT_SHARE = 0.01;

/** With no lower angle to fall back on, the bound is relaxed locally beyond this shrinkage, by so many degrees a halving. */
const RELAXED_FROM = 128;
const RELAXATION = 3;

/** Notices an angle bound that is too high, by edges that shrink far below the local feature size. */
export class Convergence {
  hasFailed = false;
  private deepSteps = 0;
  private bluntLeft = 0;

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

  /** The same for a triangle that is only blunt. Such a one is given up on its own, so that one hard place spoils no others. */
  excusesBlunt(shortest: Edge): boolean {
    if (!this.featureSize.dwarfs(shortest, DEEP_FOR_BLUNT)) return false;
    if (this.mayFail && ++this.bluntLeft > FEW_BLUNT + BLUNT_SHARE * this.budget.spent) this.hasFailed = true;
    return true;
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
