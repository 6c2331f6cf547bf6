import { fractionOnShell } from '@meshwright/cdt/internal';
import { distance, type Edge, height, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import type { Runs } from './runs.js';

/** A shell leaves each half a third of the subsegment or more, but for rounding. */
const LEAST_SHARE = 0.3;
/** As a tangent, 35°. The sides of a wider corner part too fast to trouble each other. */
const WIDEST_WEDGE = 0.7;

/** Splits both sides of an acute corner at equal distances from it, so that neither encroaches upon the other. */
export class Shells {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
  ) {}

  /**
   * The fraction of the way along a subsegment at which a concentric shell about an acute corner cuts it,
   * or undefined if its run has no such corner.
   */
  fraction(edge: Edge): number | undefined {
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
      const mirrored = this.mirrorFraction(edge, end, from, to) ?? this.mirrorFraction(store.twin(edge), end, from, to);
      if (mirrored !== undefined) return fractionOnShell(store, edge, runs.corner(end), mirrored);
      if (from + to >= nearest) continue;
      nearest = from + to;
      fraction = fractionOnShell(store, edge, runs.corner(end), (roundestBetween(from, to) - from) / (to - from));
    }
    // Far from the corner, rounding can swamp a short subsegment's distances.
    return fraction > LEAST_SHARE && fraction < 1 - LEAST_SHARE ? fraction : undefined;
  }

  /** The same, but only where the subsegment reaches into a wedge narrower than `width`, whose sides have to match. */
  fractionInWedge(edge: Edge, width: number): number | undefined {
    const { store, runs } = this;
    const run = runs.ofEdge(edge);
    for (let end = 2 * run; end < 2 * run + 2; end++) {
      const corner = runs.corner(end);
      if (!runs.isAcute(end) || runs.sharpestAt(corner) > WIDEST_WEDGE) continue;
      const radius = Math.min(
        distance(store, corner, store.origin(edge)),
        distance(store, corner, store.destination(edge)),
      );
      if (radius * runs.sharpestAt(corner) < width / 2) return this.fraction(edge);
    }
    return undefined;
  }

  /** Where the apex's own shell cuts the subsegment, if the apex is on the corner's other side and near. */
  private mirrorFraction(edge: Edge, end: number, from: number, to: number): number | undefined {
    const { store, runs } = this;
    if (edge === NONE || runs.isFree(store.apex(edge))) return undefined;
    const apex = store.apex(edge);
    const corner = runs.corner(end);
    const radius = distance(store, corner, apex);
    const margin = height(store, apex, store.origin(edge), store.destination(edge)) / 2;
    if (!(radius > Math.min(from, to) + margin && radius < Math.max(from, to) - margin)) return undefined;
    const isAcrossCorner = runs.acuteRunsAt(previous(edge)).some((run) => runs.endsAt(run, corner));
    return isAcrossCorner ? (radius - from) / (to - from) : undefined;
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
