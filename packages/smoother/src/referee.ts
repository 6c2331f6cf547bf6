import { turn } from '@meshwright/cdt/internal';
import { type Bounds, type Encroachment, Flaw, Measures, Precision, Tag } from '@meshwright/refiner/internal';
import { type Edge, next, type Store } from '@meshwright/triangle-edge/internal';
import { distortionOf, energyOf } from './distortion.js';
import type { Draft } from './draft.js';

/** A draft may leave a triangle worse than any that it touched, but only up to this distortion. */
const HARMLESS = 1.1;
/** Beyond this distortion, rounding could hide that a triangle is inverted. */
const SURELY_UPRIGHT = 1e6;

/** Reasons for being bad that hold for a triangle's neighbours too, unlike a sharp corner. */
const PASSED_ON = [Tag.Budget, Tag.NotConverging, Tag.KeptSegment];

/** Decides whether a draft is kept. */
export class Referee {
  private readonly triangle: Measures;
  private readonly precision: Precision;
  /** The greatest distortion in the draft last weighed. */
  private worst = 0.5;
  private readonly stillBad: Edge[] = [];

  /** `conformity` is given if no subsegment may be encroached. */
  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
    private readonly conformity: Encroachment | undefined,
  ) {
    this.triangle = new Measures(store);
    this.precision = new Precision(store);
  }

  /** Keeps the draft, made Delaunay, if it is an improvement that breaks no bound. Otherwise undoes it. */
  decide(draft: Draft): boolean {
    // Flips need upright triangles, and change the energy.
    const isGain = this.addedEnergy(draft) < 0 && (!draft.legalize() || this.addedEnergy(draft) < 0);
    const isKept = isGain && this.worst <= Math.max(draft.oldWorst, HARMLESS) && this.keepsBounds(draft);
    if (isKept) draft.keep();
    else draft.undo();
    return isKept;
  }

  /** Infinite if a triangle is inverted, or the draft has grown too large. */
  addedEnergy(draft: Draft): number {
    if (draft.isTooLarge) return Infinity;
    const { store } = this;
    let energy = -draft.oldEnergy;
    this.worst = 1;
    for (let i = 0; i < draft.size; i++) {
      const edge = draft.triangle(i);
      if (store.isFreed(edge)) continue;
      const distortion = distortionOf(store, edge);
      if (distortion > SURELY_UPRIGHT && !this.isUpright(edge)) return Infinity;
      if (distortion > this.worst) this.worst = distortion;
      energy += energyOf(distortion);
    }
    return energy;
  }

  private isUpright(edge: Edge): boolean {
    const { store } = this;
    return turn(store, store.origin(edge), store.destination(edge), store.apex(edge)) > 0;
  }

  /** Whether the draft breaks no bound that was met. If so, its triangles are tagged. */
  private keepsBounds(draft: Draft): boolean {
    const { store, triangle, stillBad } = this;
    if (stillBad.length > 0) stillBad.length = 0;
    let flaws = Flaw.None;
    for (let i = 0; i < draft.size; i++) {
      const edge = draft.triangle(i);
      if (store.isFreed(edge)) continue;
      triangle.load(edge);
      if (this.precision.isTooThin(triangle, edge) || this.isEncroaching(edge)) return false;
      const own = this.bounds.flawsOf(triangle);
      if (own === Flaw.None) continue;
      flaws |= own;
      stillBad.push(edge);
    }
    const reason = flaws === Flaw.None ? Tag.Good : this.inheritedReason(draft, flaws);
    if (reason === undefined) return false;
    for (let i = 0; i < draft.size; i++) store.setTag(draft.triangle(i), Tag.Good);
    for (let i = 0; i < stillBad.length; i++) store.setTag(stillBad[i], reason);
    return true;
  }

  /** Triangles may stay bad: no more of them than before, in no new way, and no worse by their angles. */
  private inheritedReason(draft: Draft, flaws: Flaw): Tag | undefined {
    const { triangle, stillBad } = this;
    let reason: Tag | undefined;
    let count = 0;
    let oldFlaws = Flaw.None;
    let oldAngle = Infinity;
    draft.withOldPlaces(() => {
      for (let i = 0; i < draft.size; i++) {
        if (!PASSED_ON.includes(draft.oldTag(i))) continue;
        reason = draft.oldTag(i);
        count++;
        draft.loadOld(i, triangle);
        oldFlaws |= this.bounds.flawsOf(triangle);
        oldAngle = Math.min(oldAngle, triangle.minAngle);
      }
    });
    if (stillBad.length > count || (flaws & ~oldFlaws) !== Flaw.None) return undefined;
    const isNoWorse = (edge: Edge): boolean => {
      triangle.load(edge);
      return triangle.minAngle >= Math.min(oldAngle, this.bounds.minAngle);
    };
    return stillBad.every(isNoWorse) ? reason : undefined;
  }

  private isEncroaching(edge: Edge): boolean {
    const { store, conformity } = this;
    if (!conformity) return false;
    for (let k = 0; k < 3; k++, edge = next(edge)) {
      if (store.isSubsegment(edge) && conformity.isEncroached(edge)) return true;
    }
    return false;
  }
}
