import { type Edge, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { DEGREE, distance, dot, height } from './geometry.js';
import type { Runs } from './runs.js';

/** Keeps refinement from chasing a small input angle, whose corner no triangle can fill well. */
export class SharpCorners {
  private readonly store: Store;
  private readonly runs: Runs;
  private readonly sharpCosine: number;

  constructor(store: Store, runs: Runs, minAngle: number) {
    this.store = store;
    this.runs = runs;
    // Generous enough to cover every corner that the angle bound would fail.
    this.sharpCosine = Math.cos(minAngle * DEGREE * (1 - 1e-13));
  }

  /**
   * Whether the skinny triangle on this shortest edge is to be left alone: it fills a corner sharper than the bound, or
   * the edge joins that corner's two sides on one shell (Miller, Pav and Walkington 2003).
   */
  excuses(shortest: Edge): boolean {
    const { store, runs } = this;
    if (!runs.hasAcute) return false;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    if (runs.isFree(a) || runs.isFree(b)) return false;
    if (store.isSubsegment(next(shortest)) && store.isSubsegment(previous(shortest))) return true;
    if (store.isSubsegment(shortest)) return false;
    const runsAtB = this.acuteRunsAt(next(shortest));
    if (runsAtB.length === 0) return false;
    return this.acuteRunsAt(shortest).some((one) =>
      runsAtB.some((other) => one !== other && this.spansWedge(runs.sharedCorner(one, other), a, b)),
    );
  }

  /**
   * The fraction of the way along a subsegment at which a concentric shell about an acute corner cuts it,
   * or 0 if its run has no such corner.
   */
  shellFraction(edge: Edge): number {
    const { store, runs } = this;
    const run = runs.ofEdge(edge);
    const a = store.origin(edge);
    const b = store.destination(edge);
    let fraction = 0;
    let nearest = Infinity;
    for (let end = 2 * run; end < 2 * run + 2; end++) {
      if (!runs.isAcute[end]) continue;
      const from = distance(store, runs.corners[end], a);
      const to = distance(store, runs.corners[end], b);
      const mirrored = this.mirrorFraction(edge, end, from, to) || this.mirrorFraction(store.twin(edge), end, from, to);
      if (mirrored > 0) return mirrored;
      if (from + to >= nearest) continue;
      nearest = from + to;
      fraction = (roundestBetween(from, to) - from) / (to - from);
    }
    // Far from the corner, rounding can swamp a short subsegment's distances.
    return fraction > 0.3 && fraction < 0.7 ? fraction : 0;
  }

  /** Where the apex's own shell cuts the subsegment, if the apex is on the corner's other side and near; else 0. */
  private mirrorFraction(edge: Edge, end: number, from: number, to: number): number {
    const { store, runs } = this;
    if (edge === NONE || runs.isFree(store.apex(edge))) return 0;
    const apex = store.apex(edge);
    const corner = runs.corners[end];
    const radius = distance(store, corner, apex);
    const margin = height(store, apex, store.origin(edge), store.destination(edge)) / 2;
    if (!(radius > Math.min(from, to) + margin && radius < Math.max(from, to) - margin)) return 0;
    const endsThere = (run: number): boolean =>
      runs.corners[2 * run] === corner || runs.corners[2 * run + 1] === corner;
    return this.acuteRunsAt(previous(edge)).some(endsThere) ? (radius - from) / (to - from) : 0;
  }

  private spansWedge(corner: number, a: number, b: number): boolean {
    if (corner === NONE) return false;
    const { store } = this;
    const toA = distance(store, corner, a);
    const toB = distance(store, corner, b);
    return Math.abs(toA - toB) <= distance(store, a, b) / 2 && dot(store, corner, a, b) >= this.sharpCosine * toA * toB;
  }

  /** The runs with an acute end that pass through the edge's origin, or bound its sector there. */
  private acuteRunsAt(start: Edge): number[] {
    const { store, runs } = this;
    const found = [runs.ofVertex(store.origin(start))];
    if (found[0] === NONE) {
      let edge = start;
      while (!store.isSubsegment(edge)) if ((edge = next(store.twin(edge))) === start) return [];
      found[0] = runs.ofEdge(edge);
      for (edge = previous(start); !store.isSubsegment(edge);) edge = previous(store.twin(edge));
      found.push(runs.ofEdge(edge));
    }
    return found.filter((run) => runs.isAcute[2 * run] || runs.isAcute[2 * run + 1]);
  }
}

/** The multiple of the largest power of two in the middle third of a range. Both sides of a corner agree on these. */
function roundestBetween(from: number, to: number): number {
  const third = Math.abs(to - from) / 3;
  const low = Math.min(from, to) + third;
  if (!(third > low * Number.EPSILON)) return low;
  // Any step above the range's width has at most one multiple in it, so the rounding of log2 does not matter.
  for (let step = 2 ** (Math.floor(Math.log2(third)) + 2); ; step /= 2) {
    const multiple = Math.ceil(low / step) * step;
    if (multiple <= low + third) return multiple;
  }
}
