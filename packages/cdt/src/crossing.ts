// Where two pieces of segments cross, one or both are led through a vertex that lies in their lune: nearer to each end
// than the ends are to each other. So every piece gives way to strictly shorter ones. The only new vertices are the
// rounded crossings of input segments, of which there are finitely many. Hence crossings cannot go on for ever.

import { crossingPoint, orientation } from '@meshwright/predicates';
import { isNearer } from '@meshwright/predicates/internal';
import { type Edge, GHOST, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { turn } from './vertex-predicates.js';

/** A part of an input segment. Its ends are on that segment to within rounding. */
export interface Piece {
  from: number;
  to: number;
  source: number;
}

/** An end of one piece, as a waypoint for the other. */
export interface Detour {
  piece: Piece;
  via: number;
}

/** How far a vertex may be from a segment, relative to the segment's coordinates, and count as on it. */
const ROUNDING = 4 * Number.EPSILON;

/** Returns the detour to take, or else places the spare vertex where both pieces should meet. */
export function planCrossing(store: Store, one: Piece, other: Piece): Detour | undefined {
  // Crossing pieces are the diagonals of a convex quadrilateral. Its widest corner is in the opposite diagonal's lune.
  const best: Detour = { piece: one, via: NONE };
  let leastOffset = Infinity;
  for (let k = 0; k < 4; k++) {
    const [piece, crossed] = k < 2 ? [one, other] : [other, one];
    const via = k % 2 === 0 ? crossed.from : crossed.to;
    const offset = isInLune(store, via, piece) ? relativeOffset(store, via, piece.source) : Infinity;
    if (offset < leastOffset) [best.piece, best.via, leastOffset] = [piece, via, offset];
  }
  if (leastOffset <= ROUNDING) return best;
  const point = crossingPoint(...coordinatesOf(store, one.source), ...coordinatesOf(store, other.source));
  if (!point?.every(Number.isFinite)) return best;
  const spare = store.vertexCount;
  store.place(spare, ...point);
  return isInLune(store, spare, one) && isInLune(store, spare, other) ? undefined : best;
}

/** Whether a subsegment's apex is an input vertex that an input segment along it passes through or beyond. */
export function hasMissedApex(store: Store, edge: Edge): boolean {
  const { subsegments } = store;
  const apex = store.apex(edge);
  if (apex === GHOST || apex >= store.inputCount) return false;
  const side = ~store.link(edge);
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    const ends = 2 * subsegments.sourceOf(use);
    const asGiven = turn(store, subsegments.segmentEnds[ends], subsegments.segmentEnds[ends + 1], apex);
    if (asGiven === (subsegments.runsAlong(use, side) ? 1 : -1)) continue;
    // A piece a few rounding steps long can point any way, so the distance is checked too.
    const isNear = relativeOffset(store, apex, subsegments.sourceOf(use)) <= 4 * ROUNDING;
    if (isNear && isInLune(store, apex, { from: store.origin(edge), to: store.destination(edge) })) return true;
  }
  return false;
}

function isInLune(store: Store, vertex: number, { from, to }: Omit<Piece, 'source'>): boolean {
  return (
    isNearer(store.x(from), store.y(from), store.x(vertex), store.y(vertex), store.x(to), store.y(to)) &&
    isNearer(store.x(to), store.y(to), store.x(vertex), store.y(vertex), store.x(from), store.y(from))
  );
}

/** The distance from an input segment's line, over that segment's largest coordinate. */
function relativeOffset(store: Store, vertex: number, source: number): number {
  const [ax, ay, bx, by] = coordinatesOf(store, source);
  const area = Math.abs(orientation(ax, ay, bx, by, store.x(vertex), store.y(vertex)));
  const largest = Math.max(Math.abs(ax), Math.abs(ay), Math.abs(bx), Math.abs(by));
  return Math.min(Number.MAX_VALUE, area / Math.hypot(bx - ax, by - ay) / largest);
}

function coordinatesOf(store: Store, source: number): [number, number, number, number] {
  const a = store.subsegments.segmentEnds[2 * source];
  const b = store.subsegments.segmentEnds[2 * source + 1];
  return [store.x(a), store.y(a), store.x(b), store.y(b)];
}
