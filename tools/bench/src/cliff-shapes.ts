import {
  circlePoints,
  clusteredPoints,
  comb,
  fan,
  gridPoints,
  parabolaPoints,
  perforatedPlate,
  spiral,
  twoLinesPoints,
  uniformPoints,
} from '@meshwright/test-support/shapes';
import type { MeshInput } from 'meshwright';

const LONG_SEGMENTS = 10;

/** Inputs that make naive triangulators quadratic, by their number of points. */
export const CLIFF_SHAPES: Record<string, (count: number) => MeshInput> = {
  'Uniform points': (count) => ({ points: uniformPoints(count) }),
  'A grid': (count) => ({ points: gridPoints(count) }),
  'A circle': (count) => ({ points: circlePoints(count) }),
  'A parabola': (count) => ({ points: parabolaPoints(count) }),
  'Two parallel lines': (count) => ({ points: twoLinesPoints(count) }),
  'Tight clusters far apart': (count) => ({ points: clusteredPoints(count) }),
  'A spiral polygon': spiral,
  'A comb with long teeth': comb,
  'A fan around one vertex': fan,
  'A hole per ten points': perforatedPlate,
  'One segment that all others cross': ladder,
  'Long segments between two lines': (count) => withLongSegments(twoLinesPoints(count)),
  'Long segments through a strip of points': (count) => {
    // The strip is always 100 points high, so the edges crossed grow in proportion to the points.
    const length = count / 100 ** 2;
    return withLongSegments(uniformPoints(count).map((value, i) => (i % 2 === 0 ? value * length : value)));
  },
};

/** A framed ladder, with one long segment first and then the rungs that cross it, in order. */
function ladder(count: number): MeshInput {
  const points = [-1, 0.5, count + 9, 0.6, -2, -1, count + 10, -1, count + 10, 2, -2, 2];
  const segments = [0, 1, 2, 3, 3, 4, 4, 5, 5, 2];
  for (let x = 0; x < count; x += 2) {
    segments.push(points.length / 2, points.length / 2 + 1);
    points.push(x, 0, x + 9, 1);
  }
  return { points, segments };
}

/** Adds segments that run the whole length of a strip from y = 0 to y = 1, and enclose all but its margins. */
function withLongSegments(strip: Float64Array): MeshInput {
  const length = strip.reduce((most, value, i) => (i % 2 === 0 ? Math.max(most, value) : most), 0);
  const points = new Float64Array(4 * LONG_SEGMENTS + strip.length);
  const segments = [0, 2 * LONG_SEGMENTS - 2, 1, 2 * LONG_SEGMENTS - 1];
  for (let i = 0; i < LONG_SEGMENTS; i++) {
    const y = (i + 0.5) / LONG_SEGMENTS;
    points.set([-length, y, 2 * length, y], 4 * i);
    segments.push(2 * i, 2 * i + 1);
  }
  points.set(strip, 4 * LONG_SEGMENTS);
  return { points, segments };
}
