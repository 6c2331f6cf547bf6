import { type Edge, next, NONE, previous } from './edge.js';
import type { Vertex } from './handles.js';
import type { Store } from './store.js';

/**
 * Splits an edge, and the triangle on each side, at vertex v. Afterwards `edge` runs from a to v; the half from v to b
 * is returned. Both halves of a subsegment are subsegments.
 *
 *        c                c
 *      /   \            / | \
 *     a --> b    =>    a--v--b
 *      \   /            \ | /
 *        d                d
 */
export function split(store: Store, edge: Edge, v: Vertex): Edge {
  const ab = store.link(edge);
  const twin = store.twin(edge);
  const vb = splitSide(store, edge, v);
  const va = twin === NONE ? NONE : splitSide(store, twin, v);
  if (ab >= 0) {
    store.attach(edge, va);
    store.attach(vb, twin);
    return vb;
  }
  const newSide = store.subsegments.addHalfOf(~ab);
  store.attach(vb, ~newSide);
  if (twin !== NONE) {
    store.attach(va, ab ^ 1);
    store.attach(twin, ~newSide ^ 1);
  }
  return vb;
}

function splitSide(store: Store, edge: Edge, v: Vertex): Edge {
  const half = store.addTriangle();
  store.setCorners(half, v, store.destination(edge), store.apex(edge));
  store.setZone(half, store.zone(edge));
  store.attach(next(half), store.link(next(edge)));
  store.setOrigin(next(edge), v);
  store.attach(next(edge), previous(half));
  return half;
}
