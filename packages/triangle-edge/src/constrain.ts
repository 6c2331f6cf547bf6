import { type Edge } from './edge.js';
import type { Side } from './handles.js';
import type { Store } from './store.js';

/** Makes the edge a subsegment if it is not one, and returns its side. */
export function constrain(store: Store, edge: Edge): Side {
  const link = store.link(edge);
  if (link < 0) return ~link;
  store.touch(edge);
  store.touch(link as Edge);
  const side = store.subsegments.add();
  store.attach(edge, ~side);
  store.attach(link as Edge, ~(side + 1));
  return side;
}

/** Makes an inner subsegment an ordinary edge again. */
export function unconstrain(store: Store, edge: Edge): void {
  const twin = store.twin(edge);
  store.touch(edge);
  store.touch(twin);
  store.subsegments.remove(~store.link(edge));
  store.attach(edge, twin);
}
