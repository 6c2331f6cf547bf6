// Where two curves leave a point at a small angle and bend the same way, the inner one crosses the outer one's chord,
// however short that is. So a vertex on the inner one may have to wait until the outer one has been split. The
// triangles cannot tell, as there may be a hole between the two.
//
//                    _.-' inner
//               _.-'  __..-- outer
//     cusp  o-=--''''

import { angleBetween, distanceBetween, endOf, offset, startOf, thicknessOf } from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import {
  dot,
  type Edge,
  NONE,
  type Side,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { turn } from '../vertex-predicates.js';
import { placeOnPiece } from './split-curved.js';

/** A bound on a piece's angle with its chord, in radians, over its thickness as a share of its length. */
const LEAN_PER_THICKNESS = 4;

/** A blocker is split no nearer to an end than this share of its length. */
const LEAST_FRACTION = 0.25;
/** How many curves may wait on one another. Curves that wind round each other could wait in a circle. */
const LONGEST_WAIT = 16;

export interface Split {
  edge: Edge;
  fraction: number;
}

/** For one stage's work on a store. It keeps up with splits, but not with an undo. */
export class CuspGuard {
  private readonly store: Store;
  /** The pieces whose slivers overlap each one's. All other slivers are empty, as `divideCurves` left them. */
  private readonly rivals = new Map<Curve, Curve[]>();
  /** The subsegments on each piece that has rivals. */
  private readonly sides = new Map<Curve, Side[]>();
  private sidesSeen = 0;

  /** Straight input needs none. */
  static of(store: Store): CuspGuard | undefined {
    return store.subsegments.segments.curves.length > 0 ? new CuspGuard(store) : undefined;
  }

  private constructor(store: Store) {
    this.store = store;
    const pieces = new Set<Curve>();
    for (let side = 0; side < store.subsegments.sideCount; side += 2) {
      const piece = store.subsegments.curveOf(side);
      if (piece) pieces.add(piece);
    }
    this.findRivals(pieces);
  }

  /** Whether the vertices of this subsegment must not slide or go, as that could carry it across another. */
  isPinned(side: Side): boolean {
    return this.rivals.size > 0 && this.rivals.has(this.store.subsegments.curveOf(side) as Curve);
  }

  /** A split that must be made before this one, if there is any. It places the spare vertex. */
  splitBefore(edge: Edge, fraction: number): Split | undefined {
    let first = this.blockerOf(edge, fraction);
    for (let wait = 0; first && wait < LONGEST_WAIT; wait++) {
      const earlier = this.blockerOf(first.edge, first.fraction);
      if (!earlier) break;
      first = earlier;
    }
    return first;
  }

  /** The subsegment in the way, to be split level with the new vertex. */
  private blockerOf(edge: Edge, fraction: number): Split | undefined {
    const { store } = this;
    const { subsegments } = store;
    if (!this.isPinned(~store.link(edge))) return undefined;
    const piece = subsegments.curveOf(~store.link(edge)) as Curve;
    const [a, b] = [store.origin(edge), store.destination(edge)];
    const vertex = placeOnPiece(store, piece, a, b, fraction);
    for (const side of (this.rivals.get(piece) ?? []).flatMap((rival) => this.sidesOn(rival))) {
      const other = subsegments.anyEdge(side);
      if (other === NONE || !(this.meets(other, a, vertex) || this.meets(other, b, vertex))) continue;
      const [c, d] = [store.origin(other), store.destination(other)];
      const level = dot(store, c, d, vertex) / squaredDistance(store, c, d);
      return { edge: other, fraction: Math.min(Math.max(level, LEAST_FRACTION), 1 - LEAST_FRACTION) };
    }
    return undefined;
  }

  /** Whether an edge is in the way from an old vertex to a new one. */
  private meets(edge: Edge, from: Vertex, to: Vertex): boolean {
    const { store } = this;
    const [c, d] = [store.origin(edge), store.destination(edge)];
    if (c === from || d === from) return false;
    return turn(store, c, d, from) !== turn(store, c, d, to) && turn(store, from, to, c) !== turn(store, from, to, d);
  }

  private sidesOn(piece: Curve): Side[] {
    const { subsegments } = this.store;
    for (; this.sidesSeen < subsegments.sideCount; this.sidesSeen += 2) {
      this.sides.get(subsegments.curveOf(this.sidesSeen) as Curve)?.push(this.sidesSeen);
    }
    return this.sides.get(piece) ?? [];
  }

  private findRivals(pieces: Set<Curve>): void {
    const leaving = new Map<string, { piece: Curve; chord: { x: number; y: number }; lean: number }[]>();
    for (const piece of pieces) {
      const ends = [startOf(piece), endOf(piece)];
      const lean = (LEAN_PER_THICKNESS * thicknessOf(piece)) / distanceBetween(ends[0], ends[1]);
      for (const [from, to] of [ends, ends.toReversed()]) {
        const key = `${from.x} ${from.y}`;
        const chord = offset(from, to);
        const others = leaving.get(key) ?? [];
        for (const other of others) {
          if (Math.abs(angleBetween(chord, other.chord)) < lean + other.lean) this.pair(piece, other.piece);
        }
        leaving.set(key, [...others, { piece, chord, lean }]);
      }
    }
  }

  private pair(one: Curve, other: Curve): void {
    for (const [piece, rival] of [
      [one, other],
      [other, one],
    ]) {
      this.rivals.set(piece, [...(this.rivals.get(piece) ?? []), rival]);
      this.sides.set(piece, []);
    }
  }
}
