// Measures of points that are given by their index in a flat list of coordinates.

import { NONE } from '@meshwright/mesh-data/internal';
import { orientation } from '@meshwright/predicates';

export type Place = [x: number, y: number];

export function placeOf(xy: Float64Array, point: number): Place {
  return [xy[2 * point], xy[2 * point + 1]];
}

/** A copy with more points after the others. */
export function withPlaces(xy: Float64Array, places: Place[]): Float64Array {
  const longer = new Float64Array(xy.length + 2 * places.length);
  longer.set(xy);
  longer.set(places.flat(), xy.length);
  return longer;
}

export function largestCoordinate(xy: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < xy.length; i++) largest = Math.max(largest, Math.abs(xy[i]));
  return largest;
}

export function squaredDistance(xy: Float64Array, a: number, b: number): number {
  const dx = xy[2 * b] - xy[2 * a];
  const dy = xy[2 * b + 1] - xy[2 * a + 1];
  return dx * dx + dy * dy;
}

/** Whether the point is nearer to a and to b than they are to each other. */
export function isInLune(xy: Float64Array, point: number, a: number, b: number): boolean {
  return Math.max(squaredDistance(xy, point, a), squaredDistance(xy, point, b)) < squaredDistance(xy, a, b);
}

/** The dot product of the vectors from `apex` to a and to b. */
export function dot(xy: Float64Array, apex: number, a: number, b: number): number {
  const x = xy[2 * apex];
  const y = xy[2 * apex + 1];
  return (xy[2 * a] - x) * (xy[2 * b] - x) + (xy[2 * a + 1] - y) * (xy[2 * b + 1] - y);
}

/** The cosine of the angle at `apex`. */
export function cosine(xy: Float64Array, apex: number, a: number, b: number): number {
  return dot(xy, apex, a, b) / Math.sqrt(squaredDistance(xy, apex, a) * squaredDistance(xy, apex, b));
}

/** Where the segment from a to b is nearest to the point, from 0 to 1. */
export function fractionAlong(xy: Float64Array, point: number, a: number, b: number): number {
  const along = dot(xy, a, b, point);
  return along > 0 ? Math.min(1, along / squaredDistance(xy, a, b)) : 0;
}

export function distanceToSegment(xy: Float64Array, point: number, a: number, b: number): number {
  const fraction = fractionAlong(xy, point, a, b);
  const dx = xy[2 * point] - xy[2 * a] - fraction * (xy[2 * b] - xy[2 * a]);
  const dy = xy[2 * point + 1] - xy[2 * a + 1] - fraction * (xy[2 * b + 1] - xy[2 * a + 1]);
  return Math.sqrt(dx * dx + dy * dy);
}

/** The place on the segment from a to b that is nearest to the point. */
export function footOf(xy: Float64Array, point: number, a: number, b: number): Place {
  const fraction = fractionAlong(xy, point, a, b);
  const between = (axis: number): number => xy[2 * a + axis] + fraction * (xy[2 * b + axis] - xy[2 * a + axis]);
  return [between(0), between(1)];
}

/** 1 if a, b, c turn counterclockwise, -1 if clockwise, 0 if they are collinear. Exact. */
export function turn(xy: Float64Array, a: number, b: number, c: number): number {
  return Math.sign(orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]));
}

/** Whether ab and cd cross at a point inside both. Exact. */
export function cross(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  if (a === c || a === d || b === c || b === d) return false;
  return turn(xy, a, b, c) * turn(xy, a, b, d) < 0 && turn(xy, c, d, a) * turn(xy, c, d, b) < 0;
}

/** Whether ab and cd have a point in common. Exact. */
export function touch(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const [atA, atB, atC, atD] = [xy[2 * a + axis], xy[2 * b + axis], xy[2 * c + axis], xy[2 * d + axis]];
    if (Math.max(atA, atB) < Math.min(atC, atD) || Math.max(atC, atD) < Math.min(atA, atB)) return false;
  }
  return turn(xy, a, b, c) * turn(xy, a, b, d) <= 0 && turn(xy, c, d, a) * turn(xy, c, d, b) <= 0;
}

/** Whether the point is inside the loop or on it. Exact. */
export function encloses(xy: Float64Array, loop: number[], point: number): boolean {
  const isAbove = (vertex: number): number => Number(xy[2 * vertex + 1] > xy[2 * point + 1]);
  let winding = 0;
  for (let i = 0, from = loop[loop.length - 1]; i < loop.length; from = loop[i++]) {
    if (touch(xy, from, loop[i], point, point)) return true;
    const rise = isAbove(loop[i]) - isAbove(from);
    if (rise === turn(xy, from, loop[i], point)) winding += rise;
  }
  return winding !== 0;
}

/** `pointAt` gives each of so many points, or NONE. */
export function areCollinear(xy: Float64Array, count: number, pointAt: (i: number) => number): boolean {
  let [a, b] = [NONE, NONE];
  for (let i = 0; i < count; i++) {
    const point = pointAt(i);
    if (point === NONE) continue;
    if (a === NONE) a = b = point;
    else if (squaredDistance(xy, a, b) === 0) b = point;
    else if (turn(xy, a, b, point) !== 0) return false;
  }
  return true;
}
