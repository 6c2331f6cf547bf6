// Rounded measures on vertex numbers. No decision on topology rests on them.

import type { Edge } from './edge.js';
import type { Vertex } from './handles.js';
import type { Store } from './store.js';

export const DEGREE = 0.017453292519943295;

export function squaredDistance(store: Store, a: Vertex, b: Vertex): number {
  const dx = store.x(b) - store.x(a);
  const dy = store.y(b) - store.y(a);
  return dx * dx + dy * dy;
}

export function distance(store: Store, a: Vertex, b: Vertex): number {
  return Math.sqrt(squaredDistance(store, a, b));
}

/** Negative if the angle from a to b at `corner` is obtuse. */
export function dot(store: Store, corner: Vertex, a: Vertex, b: Vertex): number {
  const x = store.x(corner);
  const y = store.y(corner);
  return (store.x(a) - x) * (store.x(b) - x) + (store.y(a) - y) * (store.y(b) - y);
}

export function cosine(store: Store, corner: Vertex, a: Vertex, b: Vertex): number {
  return dot(store, corner, a, b) / (distance(store, corner, a) * distance(store, corner, b));
}

/** Twice the signed area. */
export function cross(store: Store, corner: Vertex, a: Vertex, b: Vertex): number {
  const x = store.x(corner);
  const y = store.y(corner);
  return (store.x(a) - x) * (store.y(b) - y) - (store.y(a) - y) * (store.x(b) - x);
}

/** Counterclockwise from a to b, in radians between -π and π. */
export function angleAt(store: Store, corner: Vertex, a: Vertex, b: Vertex): number {
  return Math.atan2(cross(store, corner, a, b), dot(store, corner, a, b));
}

/** How far p is from the line through a and b. */
export function height(store: Store, p: Vertex, a: Vertex, b: Vertex): number {
  return Math.abs(cross(store, a, b, p)) / distance(store, a, b);
}

/** About one rounding step of the coordinates along an edge. */
export function roundingStep(store: Store, a: Vertex, b: Vertex): number {
  const largest = Math.max(Math.abs(store.x(a)), Math.abs(store.y(a)), Math.abs(store.x(b)), Math.abs(store.y(b)));
  return Number.EPSILON * largest;
}

/** How far p is from the nearest point between a and b. */
export function distanceToEdge(store: Store, p: Vertex, a: Vertex, b: Vertex): number {
  if (dot(store, a, b, p) <= 0) return distance(store, p, a);
  return dot(store, b, a, p) <= 0 ? distance(store, p, b) : height(store, p, a, b);
}

export function positionOf(store: Store, vertex: Vertex): [number, number] {
  return [store.x(vertex), store.y(vertex)];
}

export function centroidOf(store: Store, edge: Edge): [number, number] {
  const [a, b, c] = [store.origin(edge), store.destination(edge), store.apex(edge)];
  return [(store.x(a) + store.x(b) + store.x(c)) / 3, (store.y(a) + store.y(b) + store.y(c)) / 3];
}
