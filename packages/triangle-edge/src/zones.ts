import { type Edge, NONE } from './edge.js';
import type { Store } from './store.js';

export function haveSameZone(store: Store, edge: Edge, other: Edge): boolean {
  const [one, two] = [store.zones[store.zone(edge)], store.zones[store.zone(other)]];
  return one.label === two.label && one.maxArea === two.maxArea;
}

/** Whether the edge is on the boundary of a fixed domain, or between two zones. Such an edge is always a subsegment. */
export function isBorder(store: Store, edge: Edge): boolean {
  const twin = store.twin(edge);
  return twin === NONE || !haveSameZone(store, edge, twin);
}
