import {
  cosine,
  DEGREE,
  distance,
  type Edge,
  height,
  next,
  NONE,
  previous,
  type Store,
} from '@meshwright/triangle-edge/internal';
import type { FeatureSize } from './feature-size.js';
import { closingEdge, type Runs } from './runs.js';

/** A triangle with at least this share of the angle bound is only mildly skinny. */
const MILD = 0.4;

/** Keeps refinement from chasing a small input angle, whose corner no triangle can fill well. */
export class SharpCorners {
  private readonly store: Store;
  private readonly runs: Runs;
  private readonly featureSize: FeatureSize;
  private readonly sharpCosine: number;
  private readonly mildCosine: number;

  constructor(store: Store, runs: Runs, featureSize: FeatureSize, minAngle: number) {
    this.store = store;
    this.runs = runs;
    this.featureSize = featureSize;
    // Generous enough to cover every corner that the angle bound would fail.
    this.sharpCosine = Math.cos(minAngle * DEGREE * (1 - 1e-13));
    this.mildCosine = Math.cos(minAngle * DEGREE * MILD);
  }

  /**
   * Whether the skinny triangle on this shortest edge is to be left alone: it fills a corner sharper than the bound, or
   * the edge joins that corner's two sides on one shell (Miller, Pav and Walkington 2003).
   */
  excuses(shortest: Edge): boolean {
    const { store, runs } = this;
    if (!runs.hasAcute || runs.isFree(store.origin(shortest)) || runs.isFree(store.destination(shortest))) return false;
    if (store.isSubsegment(next(shortest)) && store.isSubsegment(previous(shortest))) return true;
    if (store.isSubsegment(shortest)) return false;
    for (const one of this.acuteRunsAt(shortest)) {
      for (const other of this.acuteRunsAt(next(shortest))) {
        if (one !== other && this.spansWedge(runs.sharedCorner(one, other), shortest)) return true;
      }
    }
    return false;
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
      if (!runs.isAcute(end)) continue;
      const from = distance(store, runs.corner(end), a);
      const to = distance(store, runs.corner(end), b);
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
    const corner = runs.corner(end);
    const radius = distance(store, corner, apex);
    const margin = height(store, apex, store.origin(edge), store.destination(edge)) / 2;
    if (!(radius > Math.min(from, to) + margin && radius < Math.max(from, to) - margin)) return 0;
    return this.acuteRunsAt(previous(edge)).some((run) => runs.endsAt(run, corner)) ? (radius - from) / (to - from) : 0;
  }

  private spansWedge(corner: number, shortest: Edge): boolean {
    if (corner === NONE) return false;
    const { store } = this;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    const toA = distance(store, corner, a);
    const isOnOneShell = Math.abs(toA - distance(store, corner, b)) <= distance(store, a, b) / 2;
    if (!isOnOneShell || cosine(store, corner, a, b) < this.sharpCosine) return false;
    // A few more vertices mend a mildly skinny triangle, unless that would carry refinement on into the corner.
    return cosine(store, store.apex(shortest), a, b) > this.mildCosine || toA <= this.featureSize.ofVertex(corner);
  }

  /** The runs with an acute end that pass through the edge's origin, or bound its sector there. */
  private acuteRunsAt(start: Edge): number[] {
    const { store, runs } = this;
    const found = [runs.ofVertex(store.origin(start))];
    if (found[0] === NONE) {
      let edge = start;
      while (!store.isSubsegment(edge)) if ((edge = next(store.twin(edge))) === start) return [];
      found[0] = runs.ofEdge(edge);
      found.push(runs.ofEdge(closingEdge(store, start)));
    }
    return found.filter((run) => runs.isAcute(2 * run) || runs.isAcute(2 * run + 1));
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
