import { type Edge, GHOST, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { isBetween, turn } from './vertex-predicates.js';

const USUAL_DEGREE = 12;

/** Most segments are edges already, and a short look finds those with no arithmetic. NONE if it does not. */
export function findEdge(store: Store, from: number, to: number): Edge {
  const first = store.edgeFrom[from] as Edge;
  for (let tries = 0, edge = first; tries < USUAL_DEGREE; tries++) {
    const twin = store.twin(edge);
    if (store.origin(twin) === to) return edge;
    edge = next(twin);
    if (edge === first) break;
  }
  return NONE;
}

/**
 * An edge out of a or b that runs along the line to the other, or whose triangle that line enters.
 * Both ends are searched in step, so that a vertex with very many edges is not circled for each of its segments.
 */
export function findStart(store: Store, a: number, b: number): Edge {
  let fromA = store.edgeFrom[a] as Edge;
  let fromB = store.edgeFrom[b] as Edge;
  for (;;) {
    if (leadsTo(store, fromA, b)) return fromA;
    if (leadsTo(store, fromB, a)) return fromB;
    fromA = next(store.twin(fromA));
    fromB = store.twin(previous(fromB));
  }
}

function leadsTo(store: Store, edge: Edge, target: number): boolean {
  const destination = store.destination(edge);
  const apex = store.apex(edge);
  if (destination === target) return true;
  if (destination === GHOST || apex === target) return false;
  const origin = store.origin(edge);
  const side = turn(store, origin, destination, target);
  if (side === 0) return isBetween(store, destination, origin, target);
  return side > 0 && apex !== GHOST && turn(store, origin, apex, target) < 0;
}
