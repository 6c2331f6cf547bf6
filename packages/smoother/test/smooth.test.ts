import { statistics, validate } from '@meshwright/analysis';
import { delaunay, insertPoint, insertSegments } from '@meshwright/cdt';
import { refine } from '@meshwright/refiner';
import { smooth } from '@meshwright/smoother';
import { faultsOf, ringSegments, square } from '@meshwright/test-support';
import { toMesh } from '@meshwright/triangle-edge';
import { expect, test } from 'vitest';

const INPUT = {
  points: [
    [0, 0, 0],
    [5, 0, 1],
    [6, 2, 0],
    [4, 4, 2],
    [0, 3, 0],
    [1, 1, 3],
    [4, 1.2, 1],
    [3, 1.5, -1],
    [2, 2.5, 4],
  ],
  segments: [...ringSegments(5), 5, 6, 5, 7],
};

function refined(options) {
  const triangulation = delaunay(INPUT.points);
  insertSegments(triangulation, INPUT.segments);
  refine(triangulation, options);
  return triangulation;
}

const meanRatio = (triangulation) => statistics(toMesh(triangulation)).meanAreaLengthRatio;

test.each([
  [{ size: 0.2 }, 0.985],
  [{ minAngle: 30, maxArea: 0.03 }, 0.965],
  [{ minAngle: 36, maxEdgeLength: 0.4 }, 0.95],
  [{ minAngle: 25, maxArea: 0.03, conforming: true }, 0.96],
  [{ size: 0.2, maxAngle: 90 }, 0.98],
  [{ size: 0.3, keepSegments: 'all' }, 0.7],
  [{ maxArea: 0.03, maxSteinerPoints: 200 }, 0.85],
  [{ minAngle: 20, isBad: ({ area, centroid }) => area > 0.01 + 0.02 * centroid[0] }, 0.95],
])('after %o it keeps the bounds, the input and its surface, and reaches %d', (options, least) => {
  const triangulation = refined(options);
  const before = toMesh(triangulation);
  const report = smooth(triangulation);
  const after = toMesh(triangulation);
  expect(after.report).toEqual(report);
  expect(faultsOf(INPUT, options, after)).toEqual([]);
  expect(report.unmetTriangles.length).toBeLessThanOrEqual(before.report.unmetTriangles.length);
  expect(statistics(after).minAreaLengthRatio).toBeGreaterThanOrEqual(statistics(before).minAreaLengthRatio);
  expect(meanRatio(triangulation)).toBeGreaterThan(least);
});

test('its own options replace those of the last refinement', () => {
  const triangulation = refined({ minAngle: 20, maxArea: 0.05 });
  expect(smooth(triangulation, { maxArea: 0.001 }).unmet.budget).toBeGreaterThan(100);
  expect(smooth(triangulation, { maxArea: 1 }).unmet.budget).toBe(0);
});

test('a point that the caller inserted stays', () => {
  const triangulation = refined({ minAngle: 25, maxArea: 0.05 });
  const point = insertPoint(triangulation, 4.01, 2.52);
  smooth(triangulation);
  expect(triangulation.position(point)).toEqual([4.01, 2.52]);
  expect(validate(toMesh(triangulation))).toEqual([]);
});

test('an exception from a bound leaves a valid mesh', () => {
  for (const calls of [0, 7, 500, 5000]) {
    let left = Infinity;
    const triangulation = refined({ minAngle: 25, maxArea: 0.03, isBad: () => left-- === 0 && JSON.parse('stop') });
    left = calls;
    expect(() => smooth(triangulation)).toThrow(SyntaxError);
    expect(validate(toMesh(triangulation))).toEqual([]);
  }
});

test('onProgress can stop it', () => {
  const triangulation = refined({ minAngle: 25, maxArea: 0.03 });
  const before = toMesh(triangulation).points;
  smooth(triangulation, { onProgress: () => false });
  expect(toMesh(triangulation).points).toEqual(before);
});

test('an empty triangulation stays empty', () => {
  expect(smooth(delaunay([0, 0, 1, 1])).steinerPoints).toBe(0);
});

test.each([
  [{ queue: () => [] }, /Unknown option "queue"/],
  [{ minAngle: 70 }, /minAngle is 70/],
])('%o is refused', (options, message) => {
  expect(() => smooth(delaunay(square()), options)).toThrow(message);
});

test('a huge fan, as a spent budget leaves beside a narrow gap, stays valid', () => {
  const triangulation = delaunay([...square(), [0.1, 0.5], [0.9, 0.5], [0.1, 0.5 + 1e-7], [0.8, 0.5 + 1e-7]]);
  insertSegments(triangulation, [4, 5, 6, 7]);
  const before = refine(triangulation, { minAngle: 30, maxSteinerPoints: 3000 });
  expect(smooth(triangulation).unmet.budget).toBeLessThanOrEqual(before.unmet.budget);
  expect(validate(toMesh(triangulation))).toEqual([]);
});
