import { type Edge, next, previous } from './edge.js';
import type { Store } from './store.js';

/**
 * Replaces an unconstrained edge by the other diagonal of its two triangles. Afterwards `edge` runs from d to c.
 *
 *        c                c
 *      /   \            / | \
 *     a --> b    =>    a  ^  b
 *      \   /            \ | /
 *        d                d
 */
export function flip(store: Store, edge: Edge): void {
  const twin = store.link(edge) as Edge;
  const a = store.origin(edge);
  const b = store.origin(twin);
  const c = store.apex(edge);
  const d = store.apex(twin);
  const bc = store.link(next(edge));
  const ca = store.link(previous(edge));
  const ad = store.link(next(twin));
  const db = store.link(previous(twin));
  store.setCorners(edge, d, c, a);
  store.attach(next(edge), ca);
  store.attach(previous(edge), ad);
  store.setCorners(twin, c, d, b);
  store.attach(next(twin), db);
  store.attach(previous(twin), bc);
}
