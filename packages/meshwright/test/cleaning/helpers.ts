import { clean } from '@meshwright/cleaner';
import { positionsOf } from '@meshwright/test-support';
import { faultsOfCleaningCase } from '@meshwright/test-support/trials/cleaning';
import { mesh } from 'meshwright';
import { expect } from 'vitest';

export const box = (x0, y0, x1, y1) => positionsOf([x0, y0, x1, y0, x1, y1, x0, y1]);

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Polylines as points and segments. */
export function lines(...polylines) {
  let first = 0;
  const segments = polylines.flatMap(({ length }) => {
    first += length;
    return times(length - 1, (i) => [first - length + i, first - length + i + 1]);
  });
  return { points: polylines.flat(), segments };
}

/** Cleans, and demands every guarantee. */
export function cleaned(input, options) {
  expect(faultsOfCleaningCase({ input, options })).toEqual([]);
  return clean(input, options);
}

export function meshed(input, options) {
  return mesh(cleaned(input, options));
}

export function verticesOf({ points, representatives }) {
  return positionsOf(points).filter((_, point) => representatives[point] === point);
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export const warningOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code);

/** Per label. */
export function areasOf({ points, triangles, labels }) {
  const areas = {};
  labels.forEach((label, t) => {
    const [a, b, c] = times(3, (k) => points.slice(2 * triangles[3 * t + k], 2 * triangles[3 * t + k] + 2));
    areas[label] = (areas[label] ?? 0) + ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  });
  return areas;
}

/** Pieces minus holes. */
export function eulerNumberOf({ triangles, neighbors }) {
  const edges = (triangles.length + neighbors.filter((neighbor) => neighbor < 0).length) / 2;
  return new Set(triangles).size - edges + triangles.length / 3;
}

/** The pairs of labels that meet along an edge. */
export function bordersOf({ neighbors, labels }) {
  const pairs = Array.from(neighbors, (neighbor, side) => [labels[Math.floor(side / 3)], labels[neighbor]]);
  return [...new Set(pairs.filter(([own, other]) => own < other).map(String))].sort();
}
