// The exact predicates, on vertex numbers. Integers in and out, so a call that is not inlined allocates nothing.

import { inCircle, orientation } from '@meshwright/predicates';
import { filteredInCircle, filteredOrientation, isNearer } from '@meshwright/predicates/internal';
import type { Store, Vertex } from '@meshwright/triangle-edge/internal';

/** 1 if a, b, c turn counterclockwise, -1 if clockwise, 0 if they are collinear. */
export function turn(store: Store, a: Vertex, b: Vertex, c: Vertex): number {
  const { xy } = store;
  const x = xy[c << 1];
  const y = xy[(c << 1) | 1];
  const determinant = filteredOrientation(xy[a << 1] - x, xy[(a << 1) | 1] - y, xy[b << 1] - x, xy[(b << 1) | 1] - y);
  return determinant > 0 ? 1 : determinant < 0 ? -1 : exactTurn(store, a, b, c);
}

function exactTurn(store: Store, a: Vertex, b: Vertex, c: Vertex): number {
  // Grids and boxes are full of these.
  if (store.x(a) === store.x(b) && store.x(b) === store.x(c)) return 0;
  if (store.y(a) === store.y(b) && store.y(b) === store.y(c)) return 0;
  return Math.sign(orientation(store.x(a), store.y(a), store.x(b), store.y(b), store.x(c), store.y(c))) | 0;
}

/** Whether d is strictly inside the circle through the counterclockwise a, b, c. */
export function isInCircle(store: Store, a: Vertex, b: Vertex, c: Vertex, d: Vertex): boolean {
  const { xy } = store;
  const x = xy[d << 1];
  const y = xy[(d << 1) | 1];
  // prettier-ignore
  const determinant = filteredInCircle(
    xy[a << 1] - x, xy[(a << 1) | 1] - y, xy[b << 1] - x, xy[(b << 1) | 1] - y, xy[c << 1] - x, xy[(c << 1) | 1] - y,
  );
  return determinant === 0 ? isExactlyInCircle(store, a, b, c, d) : determinant > 0;
}

function isExactlyInCircle(store: Store, a: Vertex, b: Vertex, c: Vertex, d: Vertex): boolean {
  return inCircle(store.x(a), store.y(a), store.x(b), store.y(b), store.x(c), store.y(c), store.x(d), store.y(d)) > 0;
}

export function coincide(store: Store, a: Vertex, b: Vertex): boolean {
  const { xy } = store;
  return xy[a << 1] === xy[b << 1] && xy[(a << 1) | 1] === xy[(b << 1) | 1];
}

/** Of three collinear vertices, whether p lies strictly between a and b. */
export function isBetween(store: Store, p: Vertex, a: Vertex, b: Vertex): boolean {
  const axis = store.x(a) === store.x(b) ? 1 : 0;
  const from = store.xy[2 * a + axis];
  const to = store.xy[2 * b + axis];
  const at = store.xy[2 * p + axis];
  return from < to ? from < at && at < to : to < at && at < from;
}

/** Whether a is strictly nearer to the target than b is. */
export function isNearerTo(store: Store, target: Vertex, a: Vertex, b: Vertex): boolean {
  return isNearer(store.x(target), store.y(target), store.x(a), store.y(a), store.x(b), store.y(b));
}
