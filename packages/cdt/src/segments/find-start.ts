import {
  type Edge,
  GHOST,
  next,
  NONE,
  previous,
  spokesOf,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { isBetween, turn } from '../vertex-predicates.js';

const USUAL_DEGREE = 12;

/** Most segments are edges already, and a short look finds those with no arithmetic. NONE if it does not. */
export function findEdge(store: Store, from: Vertex, to: Vertex): Edge {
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
export function findStart(store: Store, a: Vertex, b: Vertex): Edge {
  let fromA = store.edgeFrom[a] as Edge;
  let fromB = store.edgeFrom[b] as Edge;
  for (;;) {
    if (leadsTo(store, fromA, b)) return fromA;
    if (leadsTo(store, fromB, a)) return fromB;
    fromA = next(store.twin(fromA));
    fromB = store.twin(previous(fromB));
  }
}

/** The same where a boundary may be in the way, so NONE if the line starts outside the triangles at both ends. */
export function findStartInDomain(store: Store, a: Vertex, b: Vertex): Edge {
  const from = (origin: Vertex, target: Vertex): Edge | undefined =>
    spokesOf(store, origin).find((spoke) => leadsTo(store, spoke, target));
  return from(a, b) ?? from(b, a) ?? NONE;
}

function leadsTo(store: Store, edge: Edge, target: Vertex): boolean {
  const destination = store.destination(edge);
  const apex = store.apex(edge);
  if (destination === target) return true;
  if (destination === GHOST || apex === target) return false;
  const origin = store.origin(edge);
  const side = turn(store, origin, destination, target);
  if (side === 0) return isBetween(store, destination, origin, target);
  return side > 0 && apex !== GHOST && turn(store, origin, apex, target) < 0;
}
