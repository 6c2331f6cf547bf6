import {
  boxOf,
  type CurvePoint,
  distanceBetween,
  endOf,
  evaluate,
  lineBetween,
  type Point,
  roundingOf,
  ROUNDING_STEPS,
  sizeOf,
  startOf,
  withChainEnds,
} from '@meshwright/curves/internal';
import type { Curve, Path } from '@meshwright/mesh-data';

/** Of the drawing's size. */
const DEFAULT_TOLERANCE = 1e-4;
/** Of the typical path's size: a cap, for a drawing of small parts that are far apart. */
const MOST_TOLERANCE = 1e-2;
/** Of the drawing's size: what programs that write ten digits or more leave between ends that they take for equal. */
const NOISE = 1e-9;
/** Gauss-Legendre points and weights on the range from 0 to 1. */
const QUADRATURE = [
  [0.1127016653792583, 5 / 18],
  [0.5, 8 / 18],
  [0.8872983346207417, 5 / 18],
];

/** A path with one curve at least, which ends where it starts if it is closed. */
export interface Stroke {
  curves: readonly Curve[];
  marker?: number;
}

export interface Tolerances {
  /** Ends this near are always one. */
  noise: number;
  /** Ends this near are one if both would otherwise be loose. */
  gap: number;
}

export function tolerancesOf(paths: readonly Path[], given: number | undefined): Tolerances {
  const outlines = paths.map(({ curves }) => ({ points: curves.flatMap(({ points }) => points) }));
  const whole = { points: outlines.flatMap((outline) => Object.values(boxOf(outline))).filter(Number.isFinite) };
  const sizes = Float64Array.from(outlines, sizeOf)
    .filter((size) => size > 0)
    .sort();
  if (sizes.length === 0) return { noise: 0, gap: 0 };
  const gap = given ?? Math.min(DEFAULT_TOLERANCE * sizeOf(whole), MOST_TOLERANCE * sizes[sizes.length >> 1]);
  const noise = Math.max(Math.min(gap, NOISE * sizeOf(whole)), ROUNDING_STEPS * roundingOf(whole));
  return { noise, gap: Math.max(gap, noise) };
}

export function firstPoint({ curves }: Stroke): Point {
  return startOf(curves[0]);
}

export function lastPoint({ curves }: Stroke): Point {
  return endOf(curves[curves.length - 1]);
}

/** Without the curves that have no size. What follows one of them starts where it did. */
export function withoutSpecks(curves: readonly Curve[], noise: number): Curve[] {
  const kept = curves.filter((curve) => sizeOf(curve) > noise);
  return kept.map((curve, i) => (i === 0 ? curve : withChainEnds([curve], endOf(kept[i - 1]), endOf(curve))[0]));
}

/** Leads a chain back to its start: by moving its end if that is near, and else by a line. */
export function closedUp(curves: readonly Curve[], gap: number): Curve[] {
  const [start, last] = [startOf(curves[0]), curves[curves.length - 1]];
  const width = distanceBetween(start, endOf(last));
  const isNear = width <= Math.min(gap, sizeOf(last) / 2);
  return isNear ? withChainEnds(curves, start, start) : [...curves, lineBetween(endOf(last), start)];
}

/** Approximately, as are the areas. */
export function lengthOf({ curves }: Stroke): number {
  return integral(curves, ({ dx, dy }) => Math.hypot(dx, dy));
}

/** Of the line itself, not of what it encloses. */
export function centerOf(stroke: Stroke): Point {
  const [start, length] = [firstPoint(stroke), lengthOf(stroke)];
  const mean = (axis: 'x' | 'y'): number =>
    start[axis] + (integral(stroke.curves, (at) => (at[axis] - start[axis]) * Math.hypot(at.dx, at.dy)) / length || 0);
  return { x: mean('x'), y: mean('y') };
}

/** The area that a stroke sweeps as seen from a point; positive if counterclockwise. */
export function sweptArea({ curves }: Stroke, from: Point): number {
  return integral(curves, ({ x, y, dx, dy }) => ((x - from.x) * dy - (y - from.y) * dx) / 2);
}

function integral(curves: readonly Curve[], rate: (at: CurvePoint) => number): number {
  let sum = 0;
  for (const curve of curves) for (const [t, weight] of QUADRATURE) sum += weight * rate(evaluate(curve, t));
  return sum;
}
