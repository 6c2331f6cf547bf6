import type { Curve, Path, PointList } from '@meshwright/mesh-data';
import { checkChoice, checkKeys, checkLength, readPoints, refuse } from '@meshwright/mesh-data/internal';
import { endOf, lineBetween, type Point, startOf } from '../bezier.js';
import { checkArray, follows, readPath } from '../check-path.js';

/** As in SVG and canvas: x, y becomes a x + c y + e, b x + d y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export interface PathOptions {
  closed?: boolean;
}

/** Straight lines through the points. */
export function linePath(points: PointList, options: PathOptions = {}): Path {
  const closed = readClosed(options);
  const corners = readCorners(points, 'points');
  return { curves: corners.slice(1).map((to, i) => lineBetween(corners[i], to)), closed };
}

/** One path along all of these in turn, with a straight line across each gap. Each keeps its markers. */
export function joinPaths(paths: readonly Path[], options: PathOptions = {}): Path {
  const closed = readClosed(options);
  checkArray(paths, 'paths');
  const curves: Curve[] = [];
  const markers: number[] = [];
  for (const [i, given] of paths.entries()) {
    const path = readPath(given, `paths[${i}]`);
    const [last, first] = [curves.at(-1), path.curves.at(0)];
    if (last && first && !follows(last, first)) {
      curves.push(lineBetween(endOf(last), startOf(first)));
      markers.push(0);
    }
    path.curves.forEach((curve, k) => {
      curves.push(curve);
      markers.push(path.markers?.[k] ?? path.marker ?? 0);
    });
  }
  return markers.some(Boolean) ? { curves, closed, markers } : { curves, closed };
}

/** A moved, turned, scaled, sheared or mirrored copy. Curves stay exact. */
export function transformPath(path: Path, matrix: Matrix): Path {
  checkLength(matrix, 'matrix', 6, 'as [a, b, c, d, e, f]');
  const bad = Array.from(matrix).findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) refuse('invalid-input', `matrix[${bad}]`, matrix[bad], 'a finite number');
  const copy = readPath(path, 'path');
  return { ...copy, curves: copy.curves.map((curve) => transformed(curve, matrix)) };
}

export function transformed(curve: Curve, [a, b, c, d, e, f]: Matrix): Curve {
  const points: number[] = [];
  for (let i = 0; i < curve.points.length; i += 2) {
    const [x, y] = [curve.points[i], curve.points[i + 1]];
    points.push(a * x + c * y + e, b * x + d * y + f);
  }
  return { ...curve, points };
}

export function readClosed(options: PathOptions, otherKeys: string[] = []): boolean {
  checkKeys(options, 'the options', ['closed', ...otherKeys], 'option');
  checkChoice('closed', options.closed, [true, false]);
  return options.closed ?? false;
}

export function readCorners(points: PointList, name: string): Point[] {
  const { xy } = readPoints([points], () => name);
  return Array.from({ length: xy.length / 2 }, (_, i) => ({ x: xy[2 * i], y: xy[2 * i + 1] }));
}
