import {
  dot,
  type Edge,
  GHOST,
  interpolateOnEdge,
  next,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

/** Gives a vertex the attributes of the nearest place on the hull, starting from a ghost triangle that sees it. */
export function interpolateBeyondHull(store: Store, vertex: Vertex, ghost: Edge): void {
  let edge = ghost;
  while (store.apex(edge) !== GHOST) edge = next(edge);
  const first = edge;
  const isPast = (end: Vertex, other: Vertex): boolean => dot(store, end, other, vertex) < 0;
  while (isPast(store.destination(edge), store.origin(edge)) && (edge = next(store.twin(next(edge)))) !== first);
  if (edge === first) {
    while (
      isPast(store.origin(edge), store.destination(edge)) &&
      (edge = previous(store.twin(previous(edge)))) !== first
    );
  }
  interpolateOnEdge(store, vertex, store.origin(edge), store.destination(edge));
}
