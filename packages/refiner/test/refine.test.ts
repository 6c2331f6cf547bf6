import { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue } from '@meshwright/queue';
import { gridPoints, positionsOf, rotate, square, uniformPoints } from '@meshwright/test-support';
import { describe, expect, test } from 'vitest';
import { PLACEMENTS, refined, smallestAngle, wedge } from './refined.js';

const FRAME = square(1.2, -0.1, -0.1);
const CLOUD = positionsOf(uniformPoints(60));
const CIRCUMCENTER = { placement: 'circumcenter' };

test.each(PLACEMENTS)('%s meets the bounds with every queue', (placement) => {
  for (const queue of [fifoQueue, heapQueue, angleBucketQueue, shortestEdgeQueue]) {
    const mesh = refined(FRAME, { minAngle: 29, maxArea: 0.01, placement, queue }, CLOUD, [0, 1]);
    expect(smallestAngle(mesh)).toBeGreaterThanOrEqual(29 - 1e-9);
  }
});

test('each placement makes a smaller mesh than the one before', () => {
  const [circumcenter, offCenter, optimal] = PLACEMENTS.map(
    (placement) => refined(FRAME, { minAngle: 30, placement }, CLOUD).count,
  );
  expect(offCenter).toBeLessThan(circumcenter);
  expect(optimal).toBeLessThan(0.85 * offCenter);
});

test('the default converges at 40°', () => {
  expect(smallestAngle(refined(FRAME, { minAngle: 40 }, CLOUD))).toBeGreaterThanOrEqual(40 - 1e-9);
});

describe('encroachment', () => {
  test('an encroached segment is split before any triangle', () => {
    const options = { ...CIRCUMCENTER, minAngle: 25, maxSteinerPoints: 1 };
    expect(
      refined(square(), options, [
        [0.5, 0.05],
        [0.5, 0.6],
        [0.5, 0.6001],
      ]).added,
    ).toEqual([0.5, 0]);
  });

  test('a vertex in the diametral circle but not in the lens splits the segment only for a conforming mesh', () => {
    expect(refined(square(), { minAngle: 20 }, [[0.5, 0.4]]).added).toEqual([]);
    expect(refined(square(), { conforming: true }, [[0.5, 0.4]]).added.slice(0, 2)).toEqual([0.5, 0]);
  });

  test('a circumcenter that would encroach is not inserted', () => {
    // The circumcenter, (1, 0.095…), is inside the mesh and just above the base.
    expect(
      refined(
        [
          [0, 0],
          [2, 0],
          [1, 1.1],
        ],
        { maxArea: 1 },
      ).added,
    ).toEqual([1, 0]);
  });

  test('a circumcenter rounded outside the mesh splits the segment that blocks the walk', () => {
    // A right triangle's circumcenter is on its hypotenuse, so each rotation rounds it to one side or the other.
    for (let degrees = 1; degrees < 90; degrees += 3) {
      const outline = [
        [0, 0],
        [4, 0],
        [0, 3],
      ].map(([x, y]) => rotate(degrees)(x + 0.1, y + 0.7));
      const mesh = refined(outline, { ...CIRCUMCENTER, maxArea: 4 });
      expect([...mesh.segmentSources].sort()).toEqual([0, 1, 1, 2]);
    }
  });
});

test('an off-center makes the new triangle on the shortest edge just good', () => {
  const options = { minAngle: 20, placement: 'off-center', maxSteinerPoints: 1 };
  const [x, y] = refined(square(100, -50, -50), options, [
    [-0.5, 0],
    [0.5, 0],
  ]).added;
  const apexAngle = (2 * Math.atan(0.5 / Math.abs(y)) * 180) / Math.PI;
  expect(x).toBe(0);
  expect(apexAngle).toBeGreaterThan(20);
  expect(apexAngle).toBeLessThan(20.5);
});

describe('small input angles', () => {
  test('both sides of a corner are split at powers of two from it', () => {
    const mesh = refined(wedge(25), { ...CIRCUMCENTER, maxArea: 0.002 });
    const nearest = (source) =>
      Math.min(
        ...[...mesh.segments]
          .filter((v, i) => v > 0 && mesh.segmentSources[i >> 1] === source)
          .map((v) => Math.hypot(mesh.points[2 * v], mesh.points[2 * v + 1])),
      );
    for (const exponent of [0, 2].map((source) => Math.log2(nearest(source)))) {
      expect(exponent).toBeLessThan(-1);
      expect(exponent).toBeCloseTo(Math.round(exponent), 12);
    }
  });

  test.each(PLACEMENTS)('%s leaves only a few triangles skinny, for the corner', (placement) => {
    for (const degrees of [0.01, 1, 10, 25]) {
      const { report, count } = refined(square(3, -1, -1), { minAngle: 30, placement }, wedge(degrees), [0, 1, 0, 2]);
      expect(report.unmet.sharpCorner).toBe(report.unmetTriangles.length);
      expect(report.unmet.sharpCorner).toBeGreaterThan(0);
      expect(report.unmet.sharpCorner).toBeLessThan(40);
      expect(count).toBeLessThan(1500);
    }
  });

  test.each([30, 31, 45, 59])('a corner of %d° is no excuse at 30°', (degrees) => {
    expect(refined(square(3, -1, -1), { minAngle: 30 }, wedge(degrees), [0, 1, 0, 2]).report.met).toBe(true);
  });
});

test('points that miss a segment only by rounding are taken onto it', () => {
  const turned = (points) => points.map((point) => rotate(20)(...point));
  const grid = positionsOf(gridPoints(49));
  const side = Math.max(...grid.flat());
  const inner = grid.filter((point) => !point.every((value) => value === 0 || value === side));
  const { report } = refined(turned(square(side)), { minAngle: 30 }, turned(inner));
  expect(report).toMatchObject({ met: true, steinerPoints: 0 });
});
