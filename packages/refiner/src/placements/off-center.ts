import { DEGREE, type Edge } from '@meshwright/triangle-edge/internal';
import { SKINNY } from '../bounds.js';
import type { Workspace } from '../workspace.js';
import { placeAtCircumcenter, placeOnBisector } from './circumcenter.js';
import type { Placer } from './placer.js';

/** Short of the very limit, so that rounding does not leave the new triangle just skinny. */
const MARGIN = 0.99;

/** Üngör's off-center: no farther from the shortest edge than makes the new triangle on that edge just good. */
export class OffCenterPlacer implements Placer {
  private readonly work: Workspace;
  /** In lengths of the shortest edge. */
  private readonly reach: number;

  constructor(work: Workspace) {
    this.work = work;
    this.reach = MARGIN / (2 * Math.tan((work.bounds.minAngle * DEGREE) / 2));
  }

  place(shortest: Edge, flaws: number): void {
    if (flaws & SKINNY) placeOnBisector(this.work, shortest, this.reach);
    else placeAtCircumcenter(this.work, shortest);
  }
}
