import { fifoQueue } from '@meshwright/queue';
import { checkpoint, type Store } from '@meshwright/triangle-edge/internal';
import { attempt } from './attempt.js';
import { Bounds } from './bounds/bounds.js';
import { Encroachment } from './bounds/encroachment.js';
import { SizeBounds } from './bounds/size-bounds.js';
import { isSized, type LengthAt, type RefinePlan } from './options.js';
import { Verdict } from './report/verdict.js';
import { limitGradient, ROUGHNESS } from './sizes/limit-gradient.js';
import type { Source } from './sizes/read-sources.js';
import { SizeField } from './sizes/size-field.js';
import type { Surface } from './spatial/surface.js';

/** What one call asks of a sealed store. It outlasts the call, so that the report stays true and smoothing can keep to it. */
export interface Goal {
  readonly plan: RefinePlan;
  readonly bounds: Bounds;
  /** With `size`, `sizes`, `growth` or the frontal placement. */
  readonly field: SizeField | undefined;
  readonly verdict: Verdict;
  readonly surface: Surface | undefined;
}

/** Enough to keep a rough mesh graded. */
const ROUGH_ANGLE = 15;

export function setGoal(store: Store, plan: RefinePlan, sources: Source[], surface: Surface | undefined): Goal {
  const { minAngle = 0, maxAngle = 180, conforming, size } = plan;
  const field = isSized(plan) || plan.placement === 'frontal' ? new SizeField(store, plan, sources) : undefined;
  const bounds = new Bounds(new SizeBounds(store, plan, isSized(plan) ? field : undefined), minAngle, maxAngle);
  const verdict = new Verdict(store, bounds, conforming ? new Encroachment(store, plan, bounds) : undefined);
  verdict.open();
  bounds.sizes.survey();
  if (field && typeof size === 'function') scout(store, plan, size, field);
  return { plan, bounds, field, verdict, surface };
}

/** Meshes a size function roughly, learns from that where it is fine and where steep, and undoes the mesh. */
function scout(store: Store, { maxSteinerPoints }: RefinePlan, size: LengthAt, field: SizeField): void {
  const undo = checkpoint(store);
  const fineSpots = new Map<string, [x: number, y: number, size: number]>();
  const plan: RefinePlan = { maxEdgeLength: size, maxSteinerPoints };
  const onFineSpot = (x: number, y: number, length: number): unknown => fineSpots.set(`${x} ${y}`, [x, y, length]);
  const bounds = new Bounds(
    new SizeBounds(store, plan, undefined, { name: 'size', scale: ROUGHNESS, onFineSpot }),
    ROUGH_ANGLE,
  );
  try {
    bounds.sizes.survey();
    const strategy = { placement: 'off-center', minAngle: ROUGH_ANGLE, maxAngle: 180, mayFail: false } as const;
    const { isFinished } = attempt(store, { plan, bounds, field: undefined, surface: undefined }, strategy, {
      queue: fifoQueue,
      isSpread: true,
    });
    limitGradient(store, size, field, isFinished);
    for (const spot of fineSpots.values()) field.cones.addPoint(...spot);
  } finally {
    undo();
  }
}
