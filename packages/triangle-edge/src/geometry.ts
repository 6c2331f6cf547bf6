// Rounded measures on vertex numbers. No decision on topology rests on them.

import type { Store } from './store.js';

export const DEGREE = 0.017453292519943295;

export function squaredDistance(store: Store, a: number, b: number): number {
  const dx = store.x(b) - store.x(a);
  const dy = store.y(b) - store.y(a);
  return dx * dx + dy * dy;
}

export function distance(store: Store, a: number, b: number): number {
  return Math.sqrt(squaredDistance(store, a, b));
}

/** Negative if the angle from a to b at `corner` is obtuse. */
export function dot(store: Store, corner: number, a: number, b: number): number {
  const x = store.x(corner);
  const y = store.y(corner);
  return (store.x(a) - x) * (store.x(b) - x) + (store.y(a) - y) * (store.y(b) - y);
}

export function cosine(store: Store, corner: number, a: number, b: number): number {
  return dot(store, corner, a, b) / (distance(store, corner, a) * distance(store, corner, b));
}

/** Twice the signed area. */
export function cross(store: Store, corner: number, a: number, b: number): number {
  const x = store.x(corner);
  const y = store.y(corner);
  return (store.x(a) - x) * (store.y(b) - y) - (store.y(a) - y) * (store.x(b) - x);
}

/** How far p is from the line through a and b. */
export function height(store: Store, p: number, a: number, b: number): number {
  return Math.abs(cross(store, a, b, p)) / distance(store, a, b);
}

/** About one rounding step of the coordinates along an edge. */
export function roundingStep(store: Store, a: number, b: number): number {
  const largest = Math.max(Math.abs(store.x(a)), Math.abs(store.y(a)), Math.abs(store.x(b)), Math.abs(store.y(b)));
  return Number.EPSILON * largest;
}
