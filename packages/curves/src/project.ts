// Finding points on a piece: a curve so flat that it advances steadily along any direction near its chord's.

import type { Curve } from '@meshwright/mesh-data';
import {
  type CurvePoint,
  distanceBetween,
  evaluate,
  partOf,
  type Point,
  ROUNDING_STEPS,
  roundingOf,
  withEnds,
} from './bezier.js';

/** Enough for bisection alone to use up the digits. */
const MOST_STEPS = 60;
/** Newton's method doubles the digits, so the step after one this small is exact. */
const LAST_STEP = 2 ** -30;
/** Each round gains the ratio of the point's distance to the radius of curvature. */
const FOOT_ROUNDS = 4;

/** The point that is level with (x, y), as measured along (ux, uy); or the nearer end, if the piece stops short. */
export function pointLevelWith(piece: Curve, x: number, y: number, ux: number, uy: number): CurvePoint {
  const { points } = piece;
  const before = (x - points[0]) * ux + (y - points[1]) * uy;
  const span = (points[points.length - 2] - points[0]) * ux + (points[points.length - 1] - points[1]) * uy;
  let t = before / span;
  if (!(t > 0 && t < 1)) return evaluate(piece, t >= 1 ? 1 : 0);
  for (let step = 0, low = 0, high = 1; step < MOST_STEPS; step++) {
    const at = evaluate(piece, t);
    const excess = (at.x - x) * ux + (at.y - y) * uy;
    if (excess === 0) return at;
    if (excess > 0 === span > 0) high = t;
    else low = t;
    const newton = t - excess / (at.dx * ux + at.dy * uy);
    const isInside = newton >= low && newton <= high;
    if (isInside && Math.abs(newton - t) < LAST_STEP) return evaluate(piece, newton);
    t = isInside ? newton : (low + high) / 2;
  }
  return evaluate(piece, t);
}

/**
 * The point that stands over a fraction of the way along the chord from a to b. If something has kept one of those off
 * the piece, the points between return to it gradually.
 */
export function pointOverChord(piece: Curve, a: Point, b: Point, fraction: number): Point {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const rounding = ROUNDING_STEPS * roundingOf(piece);
  let { x, y } = pointLevelWith(piece, a.x + fraction * dx, a.y + fraction * dy, dx, dy);
  for (const end of [a, b]) {
    const foot = pointLevelWith(piece, end.x, end.y, dx, dy);
    if (distanceBetween(foot, end) <= rounding) continue;
    const share = end === a ? 1 - fraction : fraction;
    x += share * (end.x - foot.x);
    y += share * (end.y - foot.y);
  }
  return { x, y };
}

/** The foot of a point that is on or near the piece. */
export function nearestOnCurve(piece: Curve, x: number, y: number): CurvePoint {
  const { points } = piece;
  const [chordX, chordY] = [points[points.length - 2] - points[0], points[points.length - 1] - points[1]];
  let foot = pointLevelWith(piece, x, y, chordX, chordY);
  for (let round = 0; round < FOOT_ROUNDS && foot.dx * chordX + foot.dy * chordY > 0; round++) {
    foot = pointLevelWith(piece, x, y, foot.dx, foot.dy);
  }
  return foot;
}

/** The part between the feet of two points, in that direction, with its ends moved onto them. */
export function pieceBetween(piece: Curve, from: Point, to: Point): Curve {
  const [t0, t1] = [from, to].map(({ x, y }) => nearestOnCurve(piece, x, y).t);
  return withEnds(partOf(piece, t0, t1), from, to);
}
