import { type Edge, GHOST, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { scramble } from './scramble.js';
import { coincide, turn } from './vertex-predicates.js';

/** A walk with a fixed preference can circle among constrained triangles. After so many steps it chooses at random. */
const ORDERLY_STEPS = 32;

/**
 * Walks from a real triangle towards a vertex, always across an edge that has the vertex beyond it. Returns an edge of
 * the triangle that holds the vertex, or of a ghost triangle that sees it. If the boundary or, unless they are
 * `passable`, a subsegment is in the way, returns the complement of that edge, which is negative.
 */
export function walk(store: Store, start: Edge, vertex: number, passable: boolean): number {
  let edge = start;
  let exit = turn(store, store.origin(edge), store.destination(edge), vertex) < 0 ? edge : NONE;
  for (let steps = 0; ; steps++) {
    if (exit !== NONE) {
      edge = store.link(exit) as Edge;
      if (edge < 0) edge = passable ? store.twin(exit) : NONE;
      if (edge === NONE) return ~exit;
    }
    const apex = store.apex(edge);
    if (apex === GHOST) return edge;
    if (turn(store, store.destination(edge), apex, vertex) < 0) {
      const mayVary = steps > ORDERLY_STEPS && scramble(steps) < 0;
      exit = mayVary && turn(store, apex, store.origin(edge), vertex) < 0 ? previous(edge) : next(edge);
    } else if (turn(store, apex, store.origin(edge), vertex) < 0) exit = previous(edge);
    else return edge;
  }
}

/** The edge of this triangle that starts where the vertex is, or NONE. */
export function cornerAt(store: Store, edge: Edge, vertex: number): Edge {
  if (coincide(store, store.origin(edge), vertex)) return edge;
  if (coincide(store, store.destination(edge), vertex)) return next(edge);
  const apex = store.apex(edge);
  return apex !== GHOST && coincide(store, apex, vertex) ? previous(edge) : NONE;
}

/** The subsegment of this real triangle whose line passes through the vertex, or NONE. */
export function subsegmentAt(store: Store, edge: Edge, vertex: number): Edge {
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    if (store.isSubsegment(edge) && turn(store, store.origin(edge), store.destination(edge), vertex) === 0) return edge;
  }
  return NONE;
}

/** The edge itself or, in a ghost triangle, the hull edge that faces it. */
export function realEdge(store: Store, edge: Edge): Edge {
  if (store.isReal(edge)) return edge;
  while (store.apex(edge) !== GHOST) edge = next(edge);
  return store.twin(edge);
}
