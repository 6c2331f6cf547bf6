import { type Edge, next, previous } from './edge.js';
import { cross, dot, squaredDistance } from './geometry.js';
import type { Store } from './store.js';

/** Gives a vertex the attributes found where it stands on the line from a to b. */
export function interpolateOnEdge(store: Store, vertex: number, a: number, b: number): void {
  if (store.attributeCount === 0) return;
  const toA = Math.hypot(store.x(vertex) - store.x(a), store.y(vertex) - store.y(a));
  const toB = Math.hypot(store.x(vertex) - store.x(b), store.y(vertex) - store.y(b));
  blend(store, vertex, a, b, toA / (toA + toB), a, 0);
}

/**
 * Gives a vertex the attributes found where it stands in the edge's triangle. It measures along the longest edge and
 * then across, since barycentric coordinates lose all their digits in a needle.
 */
export function interpolateInTriangle(store: Store, vertex: number, edge: Edge): void {
  const lengthOf = (side: Edge): number => squaredDistance(store, store.origin(side), store.destination(side));
  let base = lengthOf(next(edge)) > lengthOf(edge) ? next(edge) : edge;
  if (lengthOf(previous(edge)) > lengthOf(base)) base = previous(edge);
  const a = store.origin(base);
  const b = store.destination(base);
  const c = store.apex(base);
  const shareC = Math.min(1, Math.abs(cross(store, a, b, vertex) / cross(store, a, b, c))) || 0;
  const shareB = (dot(store, a, b, vertex) - shareC * dot(store, a, b, c)) / lengthOf(base) || 0;
  blend(store, vertex, a, b, shareB, c, shareC);
}

export function copyAttributes(store: Store, from: number, to: number): void {
  blend(store, to, from, from, 0, from, 0);
}

function blend(store: Store, vertex: number, a: number, b: number, shareB: number, c: number, shareC: number): void {
  const { attributes, attributeCount: count } = store;
  const atA = store.pointOf(a) * count;
  const atB = store.pointOf(b) * count;
  const atC = store.pointOf(c) * count;
  for (let i = 0; i < count; i++) {
    // By differences, so that a constant stays exactly constant.
    const base = attributes[atA + i];
    attributes[vertex * count + i] =
      base + shareB * (attributes[atB + i] - base) + shareC * (attributes[atC + i] - base);
  }
}
