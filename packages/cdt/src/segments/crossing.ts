// Where two pieces of segments cross, one or both are led through a vertex that lies in their lune: nearer to each end
// than the ends are to each other. So every piece gives way to strictly shorter ones. The only new vertices are the
// rounded crossings of input segments, of which there are finitely many. Hence crossings cannot go on for ever.

import { crossingPoint } from '@meshwright/predicates';
import { type Edge, GHOST, NONE, positionOf, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { isInLune, liesOnPiece, lineOf, ON_SEGMENT, type Piece, stepsOff } from './rounding.js';

/** An end of one piece, as a waypoint for the other. */
export interface Detour {
  piece: Piece;
  via: Vertex;
  /** How far that is from the piece's segment, in rounding steps. */
  stepsOff: number;
}

/** The least detour that resolves a crossing. */
export function leastDetour(store: Store, one: Piece, other: Piece): Detour {
  // Crossing pieces are the diagonals of a convex quadrilateral. Its widest corner is in the opposite diagonal's lune.
  let best: Detour = { piece: one, via: NONE, stepsOff: Infinity };
  for (let k = 0; k < 4; k++) {
    const [piece, crossed] = k < 2 ? [one, other] : [other, one];
    const via = k % 2 === 0 ? crossed.from : crossed.to;
    if (!isInLune(store, via, piece.from, piece.to)) continue;
    const steps = stepsOff(store, via, ...lineOf(store, piece));
    if (steps < best.stepsOff) best = { piece, via, stepsOff: steps };
  }
  return best;
}

/** Whether the detour is no more than rounding, so that the pieces meet there and need no new vertex. */
export function isSlight(detour: Detour): boolean {
  return detour.stepsOff <= ON_SEGMENT;
}

/** A vertex beside the crossed edge that lies on both pieces, or NONE. Their rounded crossing would be its twin. */
export function vertexOnBoth(store: Store, edge: Edge, one: Piece, other: Piece): Vertex {
  const liesOnBoth = (vertex: Vertex): boolean =>
    vertex !== GHOST && liesOnPiece(store, vertex, one) && liesOnPiece(store, vertex, other);
  return [store.apex(edge), store.apex(store.twin(edge))].find(liesOnBoth) ?? NONE;
}

/** Places the spare vertex where both pieces should meet, and returns it; NONE if that is not in both lunes. */
export function placeCrossing(store: Store, one: Piece, other: Piece): Vertex {
  const [a, b, c, d] = [...lineOf(store, one), ...lineOf(store, other)].map((end) => positionOf(store, end));
  const point = crossingPoint(...a, ...b, ...c, ...d);
  if (!point?.every(Number.isFinite)) return NONE;
  const spare = store.spare.placeAt(...point);
  return isInLune(store, spare, one.from, one.to) && isInLune(store, spare, other.from, other.to) ? spare : NONE;
}
