import { type Edge, next, NONE, previous } from './edge.js';
import type { Store } from './store.js';

/**
 * Merges an edge's origin a into its destination b, which removes the triangle on each side.
 * Edges ac and ad must be unconstrained, and a may be on the boundary only if the edge is.
 *
 *        c              c
 *      /   \             \
 *     a --> b    =>       b
 *      \   /             /
 *        d              d
 */
export function collapse(store: Store, edge: Edge): void {
  const a = store.origin(edge);
  const b = store.destination(edge);
  const twin = store.twin(edge);
  let spoke = edge;
  do {
    store.setOrigin(spoke, b);
    spoke = store.twin(previous(spoke));
  } while (spoke !== edge && spoke !== NONE);
  store.setEdgeFrom(a, NONE);
  if (store.isSubsegment(edge)) store.subsegments.remove(~store.link(edge));
  closeUp(store, previous(edge), next(edge));
  if (twin !== NONE) closeUp(store, next(twin), previous(twin));
}

/** Removes a triangle by joining what is beyond two of its edges. */
function closeUp(store: Store, unconstrained: Edge, other: Edge): void {
  const survivor = store.link(unconstrained) as Edge;
  store.attach(survivor, store.link(other));
  for (const edge of [survivor, next(survivor)]) {
    if (store.origin(edge) >= 0) store.setEdgeFrom(store.origin(edge), edge);
  }
  store.freeTriangle(other);
}
