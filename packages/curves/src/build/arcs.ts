import type { Curve, Path, Position } from '@meshwright/mesh-data';
import { checkKeys, checkPosition, isCoordinate, refuse } from '@meshwright/mesh-data/internal';
import { distanceBetween, endOf, lineBetween, type Point, startOf, withEnds } from '../bezier.js';

export const DEGREE = 0.017453292519943295;
const QUARTER = 90;
const FULL_TURN = 360;
/** In quarters. A sweep that rounding has made a little too large needs no further curve. */
const SLACK = 1e-9;

/** The points center + u cos θ + v sin θ. */
export interface Ellipse {
  center: Point;
  u: Point;
  v: Point;
}

export interface EllipseOptions {
  /** From the x axis to the first radius, in degrees. */
  rotation?: number;
  /** For an arc: the angles θ of the points (radiusX cos θ, radiusY sin θ) that it runs between. 0 and 360 by default. */
  startAngle?: number;
  endAngle?: number;
}

/** A closed, counterclockwise circle. */
export function circlePath(center: Position, radius: number): Path {
  return arcPath(center, radius, 0, FULL_TURN);
}

/** An arc between two angles in degrees. It runs counterclockwise if the second is the greater. A full turn is closed. */
export function arcPath(center: Position, radius: number, startAngle: number, endAngle: number): Path {
  checkRadius(radius, 'radius');
  checkAngles({ startAngle, endAngle });
  return ellipsePath(center, radius, radius, { startAngle, endAngle });
}

/** A closed, counterclockwise ellipse, or an arc of it. */
export function ellipsePath(center: Position, radiusX: number, radiusY: number, options: EllipseOptions = {}): Path {
  checkPosition(center, 'center');
  checkRadius(radiusX, 'radiusX');
  checkRadius(radiusY, 'radiusY');
  checkKeys(options, 'the options', ['rotation', 'startAngle', 'endAngle'], 'option');
  const { rotation = 0, startAngle = 0, endAngle = FULL_TURN } = options;
  checkAngles({ rotation, startAngle, endAngle });
  const { x: cos, y: sin } = direction(rotation);
  const ellipse = {
    center: { x: center[0], y: center[1] },
    u: { x: radiusX * cos, y: radiusX * sin },
    v: { x: -radiusY * sin, y: radiusY * cos },
  };
  return ellipseArc(ellipse, startAngle, endAngle - startAngle);
}

/** In equal curves of at most a quarter each. Angles are in degrees. */
export function ellipseArc({ center, u, v }: Ellipse, start: number, wanted: number): Path {
  const closed = Math.abs(wanted) >= FULL_TURN - SLACK * QUARTER;
  const sweep = closed ? Math.sign(wanted) * FULL_TURN : wanted;
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / QUARTER - SLACK));
  const weight = direction(sweep / count / 2).x;
  const at = ({ x, y }: Point): number[] => [center.x + (x * u.x + y * v.x), center.y + (x * u.y + y * v.y)];
  const joint = (i: number): Point => direction(closed && i === count ? start : start + (sweep * i) / count);
  const curves = Array.from({ length: count }, (_, i): Curve => {
    const [from, to] = [joint(i), joint(i + 1)];
    const scale = 1 + from.x * to.x + from.y * to.y;
    const corner = { x: (from.x + to.x) / scale, y: (from.y + to.y) / scale };
    return { points: [...at(from), ...at(corner), ...at(to)], weights: [1, weight, 1] };
  });
  return { curves, closed };
}

/**
 * The circular arc between two points that turns by so many degrees, to the left if positive. It is built on its chord,
 * as the center of a nearly straight arc is too far away to be of use.
 */
export function arcBetween(from: Point, to: Point, sweep: number): Curve[] {
  if (sweep === 0 || distanceBetween(from, to) === 0) return [lineBetween(from, to)];
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / QUARTER - SLACK));
  const half = (sweep / 2) * DEGREE;
  // At a fraction of the sweep, the chord from the start is the whole chord, turned and scaled.
  const joint = (fraction: number): Point => {
    if (fraction === 0 || fraction === 1) return fraction === 0 ? from : to;
    const scale = Math.sin(half * fraction) / Math.sin(half);
    const turn = direction((sweep / 2) * (fraction - 1));
    return offChord(from, to, scale * turn.x, scale * turn.y);
  };
  return Array.from({ length: count }, (_, i) => {
    const [start, end] = [joint(i / count), joint((i + 1) / count)];
    const corner = offChord(start, end, 1 / 2, -Math.tan(half / count) / 2);
    return { points: [start.x, start.y, corner.x, corner.y, end.x, end.y], weights: [1, Math.cos(half / count), 1] };
  });
}

/** Moves the two ends of a chain of curves. */
export function withChainEnds(curves: readonly Curve[], from: Point, to: Point): Curve[] {
  const last = curves.length - 1;
  return curves.map((curve, i) => withEnds(curve, i === 0 ? from : startOf(curve), i === last ? to : endOf(curve)));
}

/** The unit vector at an angle in degrees. It is exact on the axes. */
export function direction(degrees: number): Point {
  const angle = degrees % FULL_TURN;
  const quarters = Math.round(angle / QUARTER);
  const rest = (angle - quarters * QUARTER) * DEGREE;
  let [x, y] = [Math.cos(rest), Math.sin(rest)];
  for (let turns = quarters & 3; turns > 0; turns--) [x, y] = [0 - y, x];
  return { x, y };
}

function offChord(from: Point, to: Point, along: number, left: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return { x: from.x + (along * dx - left * dy), y: from.y + (along * dy + left * dx) };
}

function checkRadius(radius: number, name: string): void {
  if (!(isCoordinate(radius) && radius >= 0)) refuse('invalid-input', name, radius, 'a finite number, 0 or more');
}

function checkAngles(angles: Record<string, number>): void {
  for (const [name, angle] of Object.entries(angles)) {
    if (!Number.isFinite(angle)) refuse('invalid-input', name, angle, 'a finite number of degrees');
  }
}
