import { DEGREE } from '@meshwright/triangle-edge/internal';
import { Flaw } from './flaws.js';
import type { Measures } from './measures.js';
import type { SizeBounds } from './size-bounds.js';

/** Lets an angle of exactly the bound, as in an input corner, pass however it was rounded. */
const ROUNDING_MARGIN = 1e-12;

const WORKING_FOR_MAX_ANGLE = 15;

/** What is asked of each triangle. */
export class Bounds {
  readonly limitsMaxAngle: boolean;
  /** Of `minAngle`, less the margin. */
  readonly squaredSine: number;
  /** Of `maxAngle`, likewise. */
  readonly squaredCosine: number;

  constructor(
    readonly sizes: SizeBounds,
    readonly minAngle: number,
    readonly maxAngle = 180,
  ) {
    this.squaredSine = Math.sin(minAngle * DEGREE) ** 2 * (1 - ROUNDING_MARGIN);
    this.squaredCosine = Math.cos(maxAngle * DEGREE * (1 + ROUNDING_MARGIN)) ** 2;
    this.limitsMaxAngle = maxAngle < 180;
  }

  /** The smallest angle to work towards. A bound on the largest is hard to keep among needles. */
  get workingAngle(): number {
    return Math.max(this.minAngle, Math.min(WORKING_FOR_MAX_ANGLE, (180 - this.maxAngle) / 2));
  }

  flawsOf(triangle: Measures): Flaw {
    return this.shapeFlawsOf(triangle) | this.sizes.flawOf(triangle);
  }

  shapeFlawsOf(triangle: Measures): Flaw {
    const flaws = +triangle.isSkinnierThan(this.squaredSine) * Flaw.Skinny;
    return this.limitsMaxAngle && triangle.isBlunterThan(this.squaredCosine) ? flaws | Flaw.Blunt : flaws;
  }
}
