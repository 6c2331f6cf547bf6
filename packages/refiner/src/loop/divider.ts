import { distance, type Edge, NONE, type Side, type Store } from '@meshwright/triangle-edge/internal';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import type { Budget } from '../ending/budget.js';
import type { Shells } from '../features/shells.js';
import type { Aim } from '../sizes/aim.js';
import type { SizeField } from '../sizes/size-field.js';
import type { Inserter } from './inserter.js';

/** In sizes: a shorter subsegment is left whole. */
const LONGEST_WHOLE = 1.35;
/** In sizes: the step in measuring a subsegment. After so many steps, the rest is guessed in one. */
const STEP = 0.5;
const MOST_STEPS = 64;
/** Where that guess is used, no half is shorter than this share. */
const LEAST_SHARE = 0.3;

/** Divides the segments evenly into pieces of the size aimed for. */
export class Divider {
  /** At each step along the subsegment last measured: the share of the way, and the length so far in sizes. */
  private readonly shares = new Float64Array(MOST_STEPS + 2);
  private readonly lengths = new Float64Array(MOST_STEPS + 2);

  constructor(
    private readonly store: Store,
    private readonly aim: Aim,
    private readonly field: SizeField | undefined,
    private readonly shells: Shells,
    private readonly encroachment: Encroachment,
    private readonly inserter: Inserter,
    private readonly budget: Budget,
  ) {}

  divideAll(): void {
    const { store, field } = this;
    // Each pass halves them all, so that a budget is spread evenly.
    let pending = Array.from({ length: store.subsegments.sideCount / 2 }, (_, index): Side => 2 * index);
    while (pending.length > 0) {
      const halves: Side[] = [];
      const firstNew = store.subsegments.sideCount;
      for (const side of pending) {
        const edge = store.subsegments.anyEdge(side);
        const fraction = edge === NONE || this.encroachment.isKept(side) ? undefined : this.fraction(edge);
        if (fraction === undefined) continue;
        if (!this.budget.allowsStep(0)) return;
        const flaw = field?.isTooLong(store.origin(edge), store.destination(edge)) ? Flaw.Coarse : Flaw.AboveAim;
        if (this.inserter.split(edge, fraction, flaw)) halves.push(side);
      }
      for (let side = firstNew; side < store.subsegments.sideCount; side += 2) halves.push(side);
      pending = halves;
    }
  }

  /** Where to split a subsegment so that, split after split, its pieces come out even. Undefined if it is short enough. */
  private fraction(edge: Edge): number | undefined {
    const { shares, lengths } = this;
    const steps = this.measure(edge);
    const total = lengths[steps];
    if (!(total > LONGEST_WHOLE)) return undefined;
    const inWedge = this.shells.fractionInWedge(
      edge,
      distance(this.store, this.store.origin(edge), this.store.destination(edge)) / total,
    );
    if (inWedge !== undefined) return inWedge;
    const pieces = Math.max(2, Math.round(total));
    const goal = (total * Math.floor(pieces / 2)) / pieces;
    let step = 1;
    while (lengths[step] < goal) step++;
    const within = (goal - lengths[step - 1]) / (lengths[step] - lengths[step - 1]);
    const fraction = shares[step - 1] + within * (shares[step] - shares[step - 1]);
    return steps > MOST_STEPS ? Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, fraction)) : fraction;
  }

  /** Returns the number of steps. */
  private measure(edge: Edge): number {
    const { store, aim, shares, lengths } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    const zone = store.zone(edge);
    const length = distance(store, a, b);
    let size = aim.atVertex(a, zone);
    let step = 0;
    for (; shares[step] < 1; step++) {
      const isGuess = step === MOST_STEPS;
      const share = isGuess ? 1 : Math.min(1, shares[step] + (STEP * size) / length);
      const x = store.x(a) + share * (store.x(b) - store.x(a));
      const y = store.y(a) + share * (store.y(b) - store.y(a));
      const nextSize = share === 1 ? aim.atVertex(b, zone) : aim.inZone(x, y, zone);
      shares[step + 1] = share;
      lengths[step + 1] = lengths[step] + (2 * (share - shares[step]) * length) / (size + nextSize);
      size = nextSize;
    }
    return step;
  }
}
