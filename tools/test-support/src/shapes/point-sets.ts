import { polar, type Point } from './positions.js';
import { seededRandom } from './random.js';

export function uniformPoints(count: number, seed = 1): Float64Array {
  return Float64Array.from({ length: 2 * count }, seededRandom(seed));
}

/** Twenty clusters, each about a ten-thousandth as wide as the whole. */
export function clusteredPoints(count: number, seed = 1): Float64Array {
  const random = seededRandom(seed);
  const centers = uniformPoints(20, seed + 1);
  return flatPoints(count, () => {
    const center = 2 * Math.floor(20 * random());
    const [x, y] = polar(3e-5 * Math.sqrt(-2 * Math.log(1 - random())), 2 * Math.PI * random());
    return [centers[center] + x, centers[center + 1] + y];
  });
}

/** Whole numbers, row by row: every cell is cocircular. */
export function gridPoints(count: number): Float64Array {
  const columns = Math.ceil(Math.sqrt(count));
  return flatPoints(count, (i) => [i % columns, Math.floor(i / columns)]);
}

export function circlePoints(count: number): Float64Array {
  return flatPoints(count, (i) => polar(1, (2 * Math.PI * i) / count));
}

export function parabolaPoints(count: number): Float64Array {
  return flatPoints(count, (i) => [(2 * i) / count - 1, ((2 * i) / count - 1) ** 2]);
}

/** Even points lie on y = 0 and odd points on y = 1, with x rising from 0 to 1. */
export function twoLinesPoints(count: number): Float64Array {
  return flatPoints(count, (i) => [i / count, i % 2]);
}

export function flatPoints(count: number, pointAt: (index: number) => Point): Float64Array {
  const points = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) points.set(pointAt(i), 2 * i);
  return points;
}
