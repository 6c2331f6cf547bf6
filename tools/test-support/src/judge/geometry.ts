import { orientation } from 'meshwright';
import type { Point } from '../shapes/positions.js';

export type Line = [Point, Point];
export type Triangle = [Point, Point, Point];

export function turn(a: Point, b: Point, c: Point): number {
  return orientation(a[0], a[1], b[0], b[1], c[0], c[1]);
}

export function distance(a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  // Math.hypot is slow, and only needed where the squares underflow.
  return Math.abs(dx) + Math.abs(dy) > 1e-100 ? Math.sqrt(dx * dx + dy * dy) : Math.hypot(dx, dy);
}

/** Where on the line the nearest point to `p` is, from 0 to 1. */
export function fractionAlong(line: Line, p: Point): number {
  const start = line[0];
  const dx = line[1][0] - start[0];
  const dy = line[1][1] - start[1];
  return Math.min(1, Math.max(0, ((p[0] - start[0]) * dx + (p[1] - start[1]) * dy) / (dx * dx + dy * dy) || 0));
}

export function pointAlong(line: Line, fraction: number): Point {
  const start = line[0];
  return [start[0] + fraction * (line[1][0] - start[0]), start[1] + fraction * (line[1][1] - start[1])];
}

export function distanceToLine(line: Line, p: Point): number {
  return distance(pointAlong(line, fractionAlong(line, p)), p);
}

export function isNear(line: Line, p: Point, reach: number): boolean {
  const dx = line[1][0] - line[0][0];
  const dy = line[1][1] - line[0][1];
  // Most points are far to one side, and this is the judge's innermost loop.
  const aside = Math.abs(dx * (p[1] - line[0][1]) - dy * (p[0] - line[0][0]));
  if (aside > 2 * reach * (Math.abs(dx) + Math.abs(dy))) return false;
  return distanceToLine(line, p) <= reach;
}

export function areaOf([a, b, c]: Triangle): number {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

export function centroidOf([a, b, c]: Triangle): Point {
  return [a[0] + (b[0] - a[0] + (c[0] - a[0])) / 3, a[1] + (b[1] - a[1] + (c[1] - a[1])) / 3];
}

/** In degrees. */
export function angleAt(apex: Point, b: Point, c: Point): number {
  // Scaled so that no product underflows. The largest component is exact even where a length would be rounded.
  const toB = Math.max(Math.abs(b[0] - apex[0]), Math.abs(b[1] - apex[1]));
  const toC = Math.max(Math.abs(c[0] - apex[0]), Math.abs(c[1] - apex[1]));
  const ux = (b[0] - apex[0]) / toB;
  const uy = (b[1] - apex[1]) / toB;
  const vx = (c[0] - apex[0]) / toC;
  const vy = (c[1] - apex[1]) / toC;
  return (Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy) * 180) / Math.PI;
}

/** Its edges count as inside. */
export function contains(corners: Triangle, p: Point): boolean {
  return (
    turn(corners[0], corners[1], p) >= 0 && turn(corners[1], corners[2], p) >= 0 && turn(corners[2], corners[0], p) >= 0
  );
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Exact. A line of no length has no points. */
export function liesExactlyOn([a, b]: Line, p: Point): boolean {
  const isBetween = (axis: number): boolean =>
    Math.min(a[axis], b[axis]) <= p[axis] && p[axis] <= Math.max(a[axis], b[axis]);
  return distance(a, b) > 0 && turn(a, b, p) === 0 && isBetween(0) && isBetween(1);
}
