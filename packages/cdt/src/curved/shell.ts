import { distance, type Edge, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { placeOnPiece } from './split-curved.js';

/** The distance is nearly linear in the fraction, so each round gains a digit or more. */
const ROUNDS = 8;

/**
 * The fraction at which to split a subsegment so that the new vertex's distance from a corner is a share of the way
 * from its origin's to its destination's. On a straight one they are the same. It places the spare vertex.
 */
export function fractionOnShell(store: Store, edge: Edge, corner: Vertex, share: number): number {
  const piece = store.subsegments.curveOf(~store.link(edge));
  if (!piece) return share;
  const [a, b] = [store.origin(edge), store.destination(edge)];
  const [from, to] = [distance(store, corner, a), distance(store, corner, b)];
  let fraction = share;
  for (let round = 0; round < ROUNDS; round++) {
    fraction += share - (distance(store, corner, placeOnPiece(store, piece, a, b, fraction)) - from) / (to - from);
  }
  return fraction > 0 && fraction < 1 ? fraction : share;
}
