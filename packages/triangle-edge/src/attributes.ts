import type { Edge } from './edge.js';
import type { Store } from './store.js';

/** Gives a vertex the attributes found where it stands on the line from a to b. */
export function interpolateOnEdge(store: Store, vertex: number, a: number, b: number): void {
  if (store.attributeCount === 0) return;
  const toA = Math.hypot(store.x(vertex) - store.x(a), store.y(vertex) - store.y(a));
  const toB = Math.hypot(store.x(vertex) - store.x(b), store.y(vertex) - store.y(b));
  blend(store, vertex, a, b, toA / (toA + toB), a, 0);
}

/** Gives a vertex the attributes found where it stands in the edge's triangle. */
export function interpolateInTriangle(store: Store, vertex: number, edge: Edge): void {
  if (store.attributeCount === 0) return;
  const a = store.origin(edge);
  const b = store.destination(edge);
  const c = store.apex(edge);
  const weightA = areaBetween(store, vertex, b, c);
  const weightB = areaBetween(store, vertex, c, a);
  const weightC = areaBetween(store, vertex, a, b);
  const total = weightA + weightB + weightC || 1;
  blend(store, vertex, a, b, weightB / total, c, weightC / total);
}

export function copyAttributes(store: Store, from: number, to: number): void {
  if (store.attributeCount > 0) blend(store, to, from, from, 0, from, 0);
}

function areaBetween(store: Store, p: number, a: number, b: number): number {
  const x = store.x(p);
  const y = store.y(p);
  return Math.abs((store.x(a) - x) * (store.y(b) - y) - (store.y(a) - y) * (store.x(b) - x));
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
