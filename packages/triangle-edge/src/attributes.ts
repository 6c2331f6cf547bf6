import { type Edge, next, previous } from './edge.js';
import { cross, dot, squaredDistance } from './geometry.js';
import type { Vertex } from './handles.js';
import type { Store } from './store.js';

/** Gives a vertex the attributes of the nearest place between a and b. */
export function interpolateOnEdge(store: Store, vertex: Vertex, a: Vertex, b: Vertex): void {
  if (store.attributeCount === 0) return;
  const share = dot(store, a, b, vertex) / squaredDistance(store, a, b) || 0;
  blend(store, vertex, a, b, Math.min(1, Math.max(0, share)), a, 0);
}

/**
 * Gives a vertex the attributes found where it stands in the edge's triangle. It measures along the longest edge and
 * then across, since barycentric coordinates lose all their digits in a needle.
 */
export function interpolateInTriangle(store: Store, vertex: Vertex, edge: Edge): void {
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

export function copyAttributes(store: Store, from: Vertex, to: Vertex): void {
  blend(store, to, from, from, 0, from, 0);
}

function blend(store: Store, vertex: Vertex, a: Vertex, b: Vertex, shareB: number, c: Vertex, shareC: number): void {
  const { attributes, attributeCount: count } = store;
  const own = store.pointOf(vertex) * count;
  const atA = store.pointOf(a) * count;
  const atB = store.pointOf(b) * count;
  const atC = store.pointOf(c) * count;
  for (let i = 0; i < count; i++) {
    // By differences, so that a constant stays exactly constant.
    const base = attributes[atA + i];
    attributes[own + i] = base + shareB * (attributes[atB + i] - base) + shareC * (attributes[atC + i] - base);
  }
}
