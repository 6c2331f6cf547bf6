import { distance, type Edge, type Store } from '@meshwright/triangle-edge/internal';
import type { Shells } from '../features/shells.js';
import type { Aim } from '../sizes/aim.js';

/** In sizes: a shorter subsegment is left whole. */
const LONGEST_WHOLE = 1.35;
/** In sizes: the step in measuring a subsegment. After so many steps, the rest is guessed in one. */
const STEP = 0.5;
const MOST_STEPS = 64;
/** Where that guess is used, no half is shorter than this share. */
const LEAST_SHARE = 0.3;

/** Says where to split a subsegment so that, split after split, its pieces come out evenly of the size aimed for. */
export class Divider {
  /** At each step along the subsegment last measured: the share of the way, and the length so far in sizes. */
  private readonly shares = new Float64Array(MOST_STEPS + 2);
  private readonly lengths = new Float64Array(MOST_STEPS + 2);

  constructor(
    private readonly store: Store,
    private readonly aim: Aim,
    private readonly shells: Shells,
  ) {}

  /** Undefined if the subsegment is short enough. */
  fraction(edge: Edge): number | undefined {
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
