import { DEGREE } from '@meshwright/triangle-edge/internal';
import { Flaw } from './flaws.js';
import type { Measures } from './measures.js';
import type { SizeBounds } from './size-bounds.js';

/** Lets an angle of exactly the bound, as in an input corner, pass however it was rounded. */
const ROUNDING_MARGIN = 1e-12;

/** What is asked of each triangle. */
export class Bounds {
  private readonly squaredSine: number;

  constructor(
    readonly sizes: SizeBounds,
    readonly minAngle: number,
  ) {
    this.squaredSine = Math.sin(minAngle * DEGREE) ** 2 * (1 - ROUNDING_MARGIN);
  }

  flawsOf(triangle: Measures): Flaw {
    return this.shapeFlawsOf(triangle) | this.sizes.flawOf(triangle);
  }

  shapeFlawsOf(triangle: Measures): Flaw {
    return +triangle.isSkinnierThan(this.squaredSine) * Flaw.Skinny;
  }
}
