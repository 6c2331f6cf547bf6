import { faultsOf, square } from '@meshwright/test-support';
import { faultsOfRefining, refiningCases } from '@meshwright/test-support/trials/refining';
import fc from 'fast-check';
import { createLocator, mesh, refineMesh, statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';

const withHeight = (ring) => ring.map(([x, y]) => [x, y, 2 * x - y]);
const INPUT = {
  polygons: [[withHeight(square(2)), withHeight(square(0.5, 0.5, 0.5))], [withHeight(square(2, 2, 0))]],
  points: withHeight([
    [2.5, 0.5],
    [3.5, 1.2],
  ]),
  segments: [0, 1],
  segmentMarkers: [42],
};

test.each([25, 36])('it keeps points, labels, sources, markers and attributes at %d°', (minAngle) => {
  const coarse = mesh(INPUT, { minAngle: 20 });
  const before = structuredClone(coarse);
  const options = { minAngle, maxArea: 0.02 };
  const fine = refineMesh(coarse, options);
  expect(coarse).toEqual(before);
  expect(fine.points.subarray(0, coarse.points.length)).toEqual(coarse.points);
  expect(fine.report.steinerPoints).toBe((fine.points.length - coarse.points.length) / 2);
  const steinerPoints = coarse.report.steinerPoints + fine.report.steinerPoints;
  expect(faultsOf(INPUT, options, { ...fine, report: { ...fine.report, steinerPoints } })).toEqual([]);
});

test('triangleAreas binds wherever its triangle was, and not far away', () => {
  const coarse = mesh(INPUT, { minAngle: 25, maxArea: 0.3 });
  const locator = createLocator(coarse);
  const chosen = locator.locate(3.8, 1.7);
  const fine = refineMesh(coarse, {
    minAngle: 25,
    triangleAreas: coarse.labels.map((_, t) => (t === chosen ? 0.001 : -1)),
  });
  const inside = [];
  fine.labels.forEach((_, t) => {
    const triangles = fine.triangles.subarray(3 * t, 3 * t + 3);
    const [x, y] = [0, 1].map((axis) => [...triangles].reduce((sum, v) => sum + fine.points[2 * v + axis] / 3, 0));
    if (locator.locate(x, y) === chosen) inside.push(statistics({ points: fine.points, triangles }).area);
  });
  expect(inside.length).toBeGreaterThan(20);
  expect(Math.max(...inside)).toBeLessThanOrEqual(0.001);
  expect(statistics(fine).maxArea).toBeGreaterThan(0.1);
  expect(validate(fine)).toEqual([]);
});

test('refining to bounds already met changes nothing, even at a sharp corner', () => {
  const first = mesh({ rings: [[0, 0, 10, 0, 10, 1]] }, { minAngle: 28 });
  expect(refineMesh(first, { minAngle: 28 }).points).toEqual(first.points);
});

test('a mesh from elsewhere is made Delaunay, or refused if it is inverted', () => {
  const points = [0, 0, 2, -1, 4, 0, 2, 1];
  expect(validate(refineMesh({ points, triangles: [0, 1, 2, 0, 2, 3] }))).toEqual([]);
  expect(() => refineMesh({ points, triangles: [0, 2, 1] })).toThrow(/points 0, 2, 1 is flat or clockwise/);
});

test.each([
  [{ triangleAreas: [1] }, /triangleAreas has 1 values/],
  [{ triangleAreas: [1, NaN] }, /triangleAreas\[1\] is NaN/],
  [{ triangleAreas: [1, 1e-15] }, /limit is 1e8/],
  [{ convexHull: true }, /Unknown option/],
])('%j is refused', (options, message) => {
  expect(() => refineMesh(mesh({ points: square() }), options)).toThrow(message);
});

const ragged = () => mesh(INPUT, { minAngle: 28, maxArea: 0.02 });
const movedPoints = (before, after) =>
  [...before.pointMarkers.keys()].filter((i) =>
    [0, 1].some((axis) => before.points[2 * i + axis] !== after.points[2 * i + axis]),
  );

test("smoothing a finished mesh moves its added points, and not the input's", () => {
  const before = ragged();
  const options = { minAngle: 28, maxArea: 0.02, smooth: true };
  const after = refineMesh(before, options);
  const steinerPoints = before.report.steinerPoints + after.report.steinerPoints;
  expect(faultsOf(INPUT, options, { ...after, report: { ...after.report, steinerPoints } }, before)).toEqual([]);
  expect(statistics(after).meanAreaLengthRatio).toBeGreaterThan(statistics(before).meanAreaLengthRatio + 0.03);
  const used = new Set(after.triangles);
  expect(before.triangles.filter((point) => !used.has(point))).toHaveLength(0);
});

test('without a report, points on segments or with a marker stay', () => {
  const before = { ...ragged(), report: undefined };
  const marked = before.pointMarkers.lastIndexOf(0);
  before.pointMarkers[marked] = 9;
  const moved = movedPoints(before, refineMesh(before, { smooth: true }));
  expect(moved.length).toBeGreaterThan(50);
  expect(moved.filter((point) => point === marked || before.segments.includes(point))).toEqual([]);
});

test('fixedPoints says how many stay, and a size alone moves none', () => {
  const before = ragged();
  expect(
    Math.min(...movedPoints(before, refineMesh(before, { smooth: true, fixedPoints: 100 }))),
  ).toBeGreaterThanOrEqual(100);
  expect(movedPoints(before, refineMesh(before, { size: 0.1 }))).toEqual([]);
  expect(() => refineMesh(before, { fixedPoints: 3 })).toThrow(/given with smooth: true/);
});

test('any mesh refines rightly', () => {
  for (const testCase of fc.sample(refiningCases(), { seed: 1, numRuns: 300 })) {
    expect(faultsOfRefining(testCase)).toEqual([]);
  }
});
