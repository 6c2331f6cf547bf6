import type { Curve, Path, PointList, Position } from '@meshwright/mesh-data';
import { checkPosition } from '@meshwright/mesh-data/internal';
import { distanceBetween, type Point } from '../bezier.js';
import { type PathOptions, readClosed, readCorners } from './paths.js';

export interface SplineThroughOptions extends PathOptions {
  /** The direction at an end of an open spline. Without one, the spline has no curvature there. */
  startTangent?: Position;
  endTangent?: Position;
}

/** Each equation's diagonal is twice the rest of its row, so a sweep at least halves the error. */
const SWEEPS = 54;

/** The cubic spline through the points, with continuous curvature and with the chords' lengths as its parameter. */
export function splineThroughPath(points: PointList, options: SplineThroughOptions = {}): Path {
  const closed = readClosed(options, ['startTangent', 'endTangent']);
  const given = readCorners(points, 'points');
  const [first, last] = [readTangent(options, 'startTangent'), readTangent(options, 'endTangent')];
  if (closed && given.length > 0) given.push(given[0]);
  const stops = given.filter((point, i) => i === 0 || distanceBetween(given[i - 1], point) > 0);
  const lengths = stops.slice(1).map((stop, i) => distanceBetween(stops[i], stop));
  const [dx, dy] = (['x', 'y'] as const).map((axis) => {
    const slopes = lengths.map((length, i) => (stops[i + 1][axis] - stops[i][axis]) / length);
    return derivatives(lengths, slopes, closed, first?.[axis], last?.[axis]);
  });
  const curves = lengths.map((length, i): Curve => {
    const [a, b, third] = [stops[i], stops[i + 1], length / 3];
    const handles = [a.x + third * dx[i], a.y + third * dy[i], b.x - third * dx[i + 1], b.y - third * dy[i + 1]];
    return { points: [a.x, a.y, ...handles, b.x, b.y] };
  });
  return { curves, closed };
}

/** Of one coordinate, at each stop, by Gauss-Seidel sweeps. They treat open and closed splines alike. */
function derivatives(lengths: number[], slopes: number[], closed: boolean, first?: number, last?: number): number[] {
  const count = lengths.length;
  const result = [...slopes, 0];
  const between = (before: number, after: number): number => {
    const share = lengths[after] / (lengths[before] + lengths[after]);
    return (share * (3 * slopes[before] - result[before]) + (1 - share) * (3 * slopes[after] - result[after + 1])) / 2;
  };
  for (let sweep = 0; sweep < SWEEPS && count > 0; sweep++) {
    result[0] = closed ? between(count - 1, 0) : (first ?? (3 * slopes[0] - result[1]) / 2);
    for (let i = 1; i < count; i++) result[i] = between(i - 1, i);
    result[count] = closed ? result[0] : (last ?? (3 * slopes[count - 1] - result[count - 1]) / 2);
  }
  return result;
}

function readTangent(options: SplineThroughOptions, name: 'startTangent' | 'endTangent'): Point | undefined {
  const tangent = options[name];
  if (tangent === undefined) return undefined;
  checkPosition(tangent, name);
  const length = Math.hypot(tangent[0], tangent[1]);
  return length > 0 ? { x: tangent[0] / length, y: tangent[1] / length } : undefined;
}
