import type { Store } from '@meshwright/triangle-edge/internal';
import { Bounds } from './bounds/bounds.js';
import { Encroachment } from './bounds/encroachment.js';
import { SizeBounds } from './bounds/size-bounds.js';
import type { RefinePlan } from './options.js';
import { Verdict } from './report/verdict.js';
import type { Surface } from './spatial/surface.js';

/** What one call asks of a sealed store. It outlasts the call, so that the report stays true. */
export interface Goal {
  readonly plan: RefinePlan;
  readonly bounds: Bounds;
  readonly verdict: Verdict;
  readonly surface: Surface | undefined;
}

export function setGoal(store: Store, plan: RefinePlan, surface: Surface | undefined): Goal {
  const { minAngle = 0, conforming } = plan;
  const bounds = new Bounds(new SizeBounds(store, plan), minAngle);
  const verdict = new Verdict(store, bounds, conforming ? new Encroachment(store, plan, minAngle) : undefined);
  verdict.open();
  bounds.sizes.survey();
  return { plan, bounds, verdict, surface };
}
