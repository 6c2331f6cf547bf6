// Rational Bézier curves, with a parameter t from 0 to 1.

import type { Curve } from '@meshwright/mesh-data';
import { boxOf } from './boxes.js';

/** How many rounding steps a computed point may be off its curve. */
export const ROUNDING_STEPS = 16;

export interface Point {
  x: number;
  y: number;
}

/** A point of a curve, with the curve's derivative there. */
export interface CurvePoint extends Point {
  t: number;
  dx: number;
  dy: number;
}

export function degreeOf(curve: Curve): number {
  return curve.points.length / 2 - 1;
}

export function controlPoint({ points }: Curve, index: number): Point {
  return { x: points[2 * index], y: points[2 * index + 1] };
}

export function startOf(curve: Curve): Point {
  return controlPoint(curve, 0);
}

export function endOf(curve: Curve): Point {
  return controlPoint(curve, degreeOf(curve));
}

export function lineBetween(from: Point, to: Point): Curve {
  return { points: [from.x, from.y, to.x, to.y] };
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

/** From one direction to another, in radians from -π to π, positive to the left. */
export function angleBetween(u: Point, v: Point): number {
  return Math.atan2(u.x * v.y - u.y * v.x, u.x * v.x + u.y * v.y);
}

export function offset(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/**
 * Horner's rule gives the last two points of de Casteljau's scheme, and those give the point and the derivative.
 * Offsets from the start keep the digits of a small curve far from the origin.
 */
export function evaluate({ points, weights }: Curve, t: number): CurvePoint {
  const degree = points.length / 2 - 1;
  const s = 1 - t;
  let [x0, y0, w0, x1, y1, w1] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, factor = 1; i < degree; i++) {
    const share0 = weights ? factor * weights[i] : factor;
    const share1 = weights ? factor * weights[i + 1] : factor;
    x0 = s * x0 + share0 * (points[2 * i] - points[0]);
    y0 = s * y0 + share0 * (points[2 * i + 1] - points[1]);
    w0 = s * w0 + share0;
    x1 = s * x1 + share1 * (points[2 * i + 2] - points[0]);
    y1 = s * y1 + share1 * (points[2 * i + 3] - points[1]);
    w1 = s * w1 + share1;
    factor *= (t * (degree - 1 - i)) / (i + 1);
  }
  const weight = s * w0 + t * w1;
  const rate = degree / (weight * weight);
  return {
    t,
    x: points[0] + (s * x0 + t * x1) / weight,
    y: points[1] + (s * y0 + t * y1) / weight,
    dx: rate * (x1 * w0 - x0 * w1),
    dy: rate * (y1 * w0 - y0 * w1),
  };
}

/** The part from t0 to t1, which runs backwards if t1 is the lesser. Its parameter is linear in the curve's. */
export function partOf(curve: Curve, t0: number, t1: number): Curve {
  if (t0 > t1) return reversed(partOf(curve, t1, t0));
  if (t0 === 0 && t1 === 1) return curve;
  const degree = degreeOf(curve);
  const { x, y } = startOf(curve);
  const points = curve.points.map((value, i) => value - (i % 2 === 0 ? x : y));
  const weights = curve.weights ? [...curve.weights] : new Array<number>(degree + 1).fill(1);
  const blend = (into: number, first: number, t: number): void => {
    const weight = (1 - t) * weights[first] + t * weights[first + 1];
    const share = (t * weights[first + 1]) / weight;
    points[2 * into] = (1 - share) * points[2 * first] + share * points[2 * first + 2];
    points[2 * into + 1] = (1 - share) * points[2 * first + 1] + share * points[2 * first + 3];
    weights[into] = weight;
  };
  // De Casteljau's scheme in place: once to keep what comes before t1, and once to keep what comes after t0.
  for (let level = 1; level <= degree; level++) for (let i = degree; i >= level; i--) blend(i, i - 1, t1);
  for (let level = 1; level <= degree; level++) for (let i = 0; i <= degree - level; i++) blend(i, i, t0 / t1 || 0);
  for (let i = 0; i < points.length; i++) points[i] += i % 2 === 0 ? x : y;
  return curve.weights ? { points, weights } : { points };
}

export function reversed(curve: Curve): Curve {
  const last = curve.points.length - 2;
  const points = curve.points.map((_, i) => curve.points[last - i + 2 * (i % 2)]);
  return curve.weights ? { points, weights: curve.weights.toReversed() } : { points };
}

/** The same curve with end weights of 1, which spreads its parameter most evenly. */
export function standardized(curve: Curve): Curve {
  const { points, weights } = curve;
  const degree = degreeOf(curve);
  if (!weights || (weights[0] === 1 && weights[degree] === 1)) return curve;
  const scaleAt = (i: number): number => weights[0] ** (1 - i / degree) * weights[degree] ** (i / degree);
  return { points, weights: weights.map((weight, i) => weight / scaleAt(i)) };
}

/** The longer side of the box around the control points. */
export function sizeOf(curve: Curve): number {
  const { minX, minY, maxX, maxY } = boxOf(curve);
  return Math.max(maxX - minX, maxY - minY);
}

/** About one rounding step of the coordinates. */
export function roundingOf({ points }: Curve): number {
  return Number.EPSILON * points.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** How far the control points are from the line through the ends. The curve is no farther. */
export function thicknessOf(curve: Curve): number {
  const { points } = curve;
  const dx = points[points.length - 2] - points[0];
  const dy = points[points.length - 1] - points[1];
  if (dx === 0 && dy === 0) return sizeOf(curve);
  let area = 0;
  for (let i = 2; i < points.length - 2; i += 2) {
    area = Math.max(area, Math.abs(dx * (points[i + 1] - points[1]) - dy * (points[i] - points[0])));
  }
  return area / Math.sqrt(dx * dx + dy * dy);
}

/** Moves the ends. The curve keeps its shape, so an arc stays an arc, unless it is nearly a loop and has to stretch. */
export function withEnds(curve: Curve, from: Point, to: Point): Curve {
  const [start, end] = [startOf(curve), endOf(curve)];
  if (start.x === from.x && start.y === from.y && end.x === to.x && end.y === to.y) return curve;
  const degree = degreeOf(curve);
  const [shiftX, shiftY] = [from.x - start.x, from.y - start.y];
  const [pullX, pullY] = [to.x - end.x - shiftX, to.y - end.y - shiftY];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const isLoop = !(2 * distanceBetween(start, end) > sizeOf(curve));
  const points = [from.x, from.y];
  for (let i = 1; i < degree; i++) {
    const { x, y } = controlPoint(curve, i);
    const along = isLoop ? i / degree : (dx * (x - start.x) + dy * (y - start.y)) / (dx * dx + dy * dy);
    const across = isLoop ? 0 : (dx * (y - start.y) - dy * (x - start.x)) / (dx * dx + dy * dy);
    points.push(x + (shiftX + along * pullX - across * pullY), y + (shiftY + along * pullY + across * pullX));
  }
  points.push(to.x, to.y);
  return { ...curve, points };
}
