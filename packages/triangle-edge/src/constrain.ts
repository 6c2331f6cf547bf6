import { type Edge, NONE } from './edge.js';
import type { Segment, Side } from './handles.js';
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

/** Lets a segment run along a subsegment, in the direction of this side. */
export function addUse(store: Store, side: Side, segment: Segment): void {
  if (store.logs.length > 0) touchSides(store, side);
  store.subsegments.addUse(side, segment);
}

/** Says that what a subsegment carries is about to change. */
export function touchSides(store: Store, side: Side): void {
  for (const edge of [store.subsegments.edge(side), store.subsegments.edge(side ^ 1)]) {
    if (edge !== NONE) store.touch(edge);
  }
}
