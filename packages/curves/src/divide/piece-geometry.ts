import type { Curve } from '@meshwright/mesh-data';
import { controlPoint, type CurvePoint, degreeOf, distanceBetween, offset, type Point } from '../bezier.js';
import { pointLevelWith } from '../project.js';
import { boxesMeet } from '../boxes.js';
import type { Piece } from './piece.js';

/** Of a piece's length. A cut that is nearer to its end would leave a stub. */
const LEAST_REST = 0.25;

/** A quick test on the control points, which hold the slivers. It may miss pieces that are apart. */
export function areApart(one: Piece, other: Piece, margin: number): boolean {
  return !boxesMeet(one, other, margin) || isBeside(one, other, margin) || isBeside(other, one, margin);
}

/** Whether the other piece keeps out of the strip along this one's chord that holds its control points. */
function isBeside(piece: Piece, other: Piece, margin: number): boolean {
  const along = unitChord(piece);
  const [low, high] = rangeAcross(piece, piece.from, along);
  const [otherLow, otherHigh] = rangeAcross(other, piece.from, along);
  return otherLow > high + margin || otherHigh < low - margin;
}

function rangeAcross({ curve: { points } }: Piece, origin: Point, along: Point): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    const across = (points[i + 1] - origin.y) * along.x - (points[i] - origin.x) * along.y;
    low = Math.min(low, across);
    high = Math.max(high, across);
  }
  return [low, high];
}

/** Whether a flat curve bends one way only. Then the chords of all its parts lie in its sliver. */
export function isConvex(curve: Curve): boolean {
  let [turnsLeft, turnsRight] = [false, false];
  for (let i = 1; i < degreeOf(curve); i++) {
    const corner = controlPoint(curve, i);
    const [back, ahead] = [offset(controlPoint(curve, i - 1), corner), offset(corner, controlPoint(curve, i + 1))];
    turnsLeft ||= back.x * ahead.y > back.y * ahead.x;
    turnsRight ||= back.x * ahead.y < back.y * ahead.x;
  }
  return !(turnsLeft && turnsRight);
}

export function leavesNoStub({ from, to }: Piece, cut: Point): boolean {
  return Math.min(distanceBetween(from, cut), distanceBetween(cut, to)) >= LEAST_REST * distanceBetween(from, to);
}

export function middleOf({ curve, from, to }: Piece): CurvePoint {
  return pointLevelWith(curve, (from.x + to.x) / 2, (from.y + to.y) / 2, to.x - from.x, to.y - from.y);
}

export function unitChord({ from, to }: Piece): Point {
  return unit(offset(from, to));
}

export function unit({ x, y }: Point): Point {
  const length = Math.sqrt(x * x + y * y) || 1;
  return { x: x / length, y: y / length };
}
