import { type Curve, MeshError, type Path } from '@meshwright/mesh-data';
import {
  checkKeys,
  checkLength,
  checkList,
  isCoordinate,
  readMarkers,
  refuse,
  refuseCoordinate,
  showPlace,
} from '@meshwright/mesh-data/internal';
import { distanceBetween, endOf, ROUNDING_STEPS, roundingOf, sizeOf, startOf } from './bezier.js';

/** Far above what drawings use. The work per curve grows with its square. */
export const MAX_DEGREE = 25;
/** Between two weights of a curve. Beyond it, the parameter has too few digits to reach all of the curve. */
const MAX_WEIGHT_RATIO = 1e9;
/** Of a curve's size. What is nearer to a curve than this touches it. */
const RESOLUTION = 2 ** -30;

export function resolutionOf(curve: Curve): number {
  return Math.max(RESOLUTION * sizeOf(curve), ROUNDING_STEPS * roundingOf(curve));
}

/** Whether one curve starts where the other ends, but for rounding. */
export function follows(before: Curve, after: Curve): boolean {
  const gap = distanceBetween(endOf(before), startOf(after));
  return gap === 0 || gap <= Math.max(resolutionOf(before), resolutionOf(after));
}

export function checkArray(value: unknown, name: string): void {
  if (typeof value === 'string') refuse('invalid-input', name, value, 'an array; parsePath reads SVG path data');
  if (!Array.isArray(value)) refuse('invalid-input', name, value, 'a plain array');
}

/** A checked copy, in plain arrays. */
export function readPath(path: Path, name: string): Path {
  if (typeof path === 'string') refuse('invalid-input', name, path, 'a path; parsePath reads SVG path data');
  if (Array.isArray(path)) refuse('invalid-input', name, path, 'one path; spread a list, as in [...parsePath(data)]');
  checkKeys(path, name, ['curves', 'closed', 'marker', 'markers'], 'field');
  const { closed = false, marker = 0 } = path;
  if (typeof closed !== 'boolean') refuse('invalid-input', `${name}.closed`, closed, 'true or false');
  if (typeof marker !== 'number' || (marker | 0) !== marker) {
    refuse('invalid-input', `${name}.marker`, marker, 'a 32-bit integer');
  }
  checkArray(path.curves, `${name}.curves`);
  const curves = Array.from(path.curves, (curve, i) => readCurve(curve, `${name}.curves[${i}]`));
  for (let i = 1; i < curves.length; i++) {
    if (follows(curves[i - 1], curves[i])) continue;
    const [end, start] = [endOf(curves[i - 1]), startOf(curves[i])].map(({ x, y }) => showPlace([x, y]));
    const problem = `${name}.curves[${i}] starts at ${start}, but the curve before it ends at ${end}`;
    throw new MeshError('invalid-input', `${problem}; joinPaths bridges such gaps with lines.`);
  }
  if (path.markers === undefined) return { ...path, curves };
  const markers = Array.from(readMarkers(path.markers, `${name}.markers`, curves.length, 'one per curve'));
  return { ...path, curves, markers };
}

function readCurve(curve: Curve, name: string): Curve {
  checkKeys(curve, name, ['points', 'weights'], 'field');
  checkList(curve.points, `${name}.points`);
  const count = curve.points.length / 2;
  if (!Number.isInteger(count) || count < 2 || count > MAX_DEGREE + 1) {
    const expected = `a flat array with the x and y of 2 to ${MAX_DEGREE + 1} control points`;
    refuse('length-mismatch', `${name}.points`, curve.points, expected);
  }
  const points = Array.from(curve.points);
  const bad = points.findIndex((value) => !isCoordinate(value));
  if (bad >= 0) refuseCoordinate(`${name}.points[${bad}]`, points[bad]);
  return curve.weights === undefined
    ? { points }
    : { points, weights: readWeights(curve.weights, `${name}.weights`, count) };
}

export function readWeights(list: ArrayLike<number>, name: string, count: number): number[] {
  checkLength(list, name, count, 'one per control point');
  const weights = Array.from(list);
  let largest = 0;
  for (const [i, weight] of weights.entries()) {
    if (!(isCoordinate(weight) && isCoordinate(1 / weight) && weight > 0)) {
      refuse('invalid-input', `${name}[${i}]`, weight, 'a positive number of ordinary size');
    }
    largest = Math.max(largest, weight);
  }
  const tiny = weights.findIndex((weight) => weight * MAX_WEIGHT_RATIO < largest);
  if (tiny >= 0) {
    refuse('invalid-input', `${name}[${tiny}]`, weights[tiny], `at least ${1 / MAX_WEIGHT_RATIO} of the largest`);
  }
  return weights;
}
