import { delaunay } from '@meshwright/cdt';
import { heapQueue } from '@meshwright/queue';
import { refine } from '@meshwright/refiner';
import { circlePoints, positionsOf, seededRandom, square } from '@meshwright/test-support';
import { toMesh } from '@meshwright/triangle-edge';
import { describe, expect, test } from 'vitest';
import { anglesOf, edgesOf, refined, smallestAngle } from './refined.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ratios = (mesh, sizeAt) => edgesOf(mesh).map(({ length, x, y }) => length / sizeAt(x, y));

function expectSize(mesh, sizeAt) {
  expect(mesh.report.met).toBe(true);
  expect(Math.abs(median(ratios(mesh, sizeAt)) - 1)).toBeLessThan(0.12);
  expect(Math.max(...ratios(mesh, sizeAt))).toBeLessThan(1.6);
}

/** The longest edge at the vertex nearest to a place, or the way to that vertex if it is longer. */
function coarsenessAt(mesh, x, y) {
  const away = positionsOf(mesh.points).map((point) => Math.hypot(point[0] - x, point[1] - y));
  const nearest = away.indexOf(Math.min(...away));
  return Math.max(away[nearest], ...edgesOf(mesh).map(({ ends, length }) => (ends.includes(nearest) ? length : 0)));
}

describe('size', () => {
  test('gives mostly equilateral triangles, and divides segments evenly', () => {
    const mesh = refined(square(), { size: 0.05 });
    expectSize(mesh, () => 0.05);
    expect(anglesOf(mesh).filter((angle) => Math.abs(angle - 60) < 1e-3).length).toBeGreaterThan(1.5 * mesh.count);
    expect(mesh.segments).toHaveLength(2 * 80);
  });

  test.each([{ placement: 'circumcenter' }, { placement: 'optimal' }, { queue: heapQueue }, { conforming: true }])(
    'holds with %o',
    (options) => {
      expectSize(refined(square(), { size: 0.06, ...options }), () => 0.06);
    },
  );

  test.each([
    [{ point: [0.4, 0.5] }, (x, y) => Math.hypot(x - 0.4, y - 0.5)],
    [{ line: [-5, 0.3, 5, 0.3] }, (x, y) => Math.abs(y - 0.3)],
    [{ polygon: [square(9, -8.7, -4)] }, (x) => Math.max(0, x - 0.3)],
    [{ polygon: [square(9, -4, -4), square(6, 0.3, -3)] }, (x) => Math.max(0, x - 0.3)],
  ])('rises by the growth from %j', (place, distanceTo) => {
    const mesh = refined(square(), { size: 0.2, growth: 0.15, sizes: [{ ...place, size: 0.025 }] });
    expectSize(mesh, (x, y) => Math.min(0.2, 0.025 + 0.15 * distanceTo(x, y)));
    expect(new Set(mesh.segmentSources).size).toBe(4);
  });

  test('is the least that any of many sources wants', () => {
    const random = seededRandom(3);
    const sizes = Array.from({ length: 150 }, () => ({ point: [random(), random()], size: 0.02 + 0.2 * random() }));
    const sizeAt = (x, y) =>
      Math.min(...sizes.map(({ point, size }) => size + 0.2 * Math.hypot(x - point[0], y - point[1])));
    expectSize(refined(square(), { sizes }), sizeAt);
  });

  test('as a function with a jump is graded', () => {
    const away = (x, y) => Math.max(0, Math.hypot(x - 0.4, y - 0.5) - 0.1);
    const mesh = refined(square(), { size: (x, y) => (away(x, y) > 0 ? 1 : 0.02) });
    expectSize(mesh, (x, y) => 0.02 + 0.2 * away(x, y));
  });

  test('as a function is read only in the domain', () => {
    const size = (x, y) => (Math.min(x, y) < -1e-9 || x + y > 1 + 1e-9 ? expect.unreachable() : 0.1);
    const triangulation = delaunay([0, 0, 1, 0, 0, 1]);
    expect(refine(triangulation, { size }).met).toBe(true);
  });

  test.each([0.1, 0.3])('rises by a growth of %d from the short edges of the input', (growth) => {
    const mesh = refined(
      square(),
      { size: 1, growth },
      [
        [0.5, 0.5],
        [0.502, 0.5],
      ],
      [0, 1],
    );
    expectSize(mesh, (x, y) => 0.002 + growth * Math.hypot(x - 0.501, y - 0.5));
  });

  test('follows the width of a long channel', () => {
    const mesh = refined(
      square(),
      { size: 1 },
      [
        [0.1, 0.5],
        [0.9, 0.5],
        [0.1, 0.51],
        [0.9, 0.51],
      ],
      [0, 1, 2, 3],
    );
    expect(coarsenessAt(mesh, 0.5, 0.55)).toBeLessThan(0.04);
  });

  test('gives way to good angles beside long kept segments', () => {
    const mesh = refined(positionsOf(circlePoints(24)), { size: 0.06, keepSegments: 'boundary' });
    expect(smallestAngle(mesh)).toBeGreaterThan(25);
    expect(mesh.report.unmet.keptSegment).toBe(mesh.report.unmetTriangles.length);
    expect(coarsenessAt(mesh, 0, 0)).toBeLessThan(0.1);
  });

  test('spreads a budget that is too small', () => {
    const mesh = refined(square(), { size: 0.002, maxSteinerPoints: 300 });
    expect(Math.max(...edgesOf(mesh).map(({ length }) => length))).toBeLessThan(0.15);
  });

  test('the frontal placement aims at an area limit too', () => {
    const count = (placement) => refined(square(), { minAngle: 30, maxArea: 0.001, placement }).count;
    expect(count('frontal')).toBeLessThan(count('off-center'));
  });

  test.each([
    [{ size: 0 }, 'invalid-option', /size is 0/],
    [{ size: () => -1 }, 'invalid-option', /size\(.*\) is -1/],
    [{ size: 1, growth: 0 }, 'invalid-option', /growth is 0/],
    [{ maxAngle: 89 }, 'invalid-option', /maxAngle is 89/],
    [{ keepSegments: [0.5] }, 'invalid-option', /keepSegments/],
    [{ sizes: {} }, 'invalid-input', /sizes is an object/],
    [{ sizes: [{ point: [0, 0] }] }, 'invalid-input', /sizes\[0\]\.size is undefined/],
    [{ sizes: [{ size: 1 }] }, 'invalid-input', /sizes\[0\] has 0 of point, line, polygon/],
    [{ sizes: [{ line: [0, NaN], size: 1 }] }, 'invalid-coordinate', /sizes\[0\]\.line\[1\]/],
    [{ sizes: [{ polygon: square(), size: 1 }] }, 'invalid-input', /sizes\[0\]\.polygon\[0\]/],
    [{ size: 1e-6 }, 'too-large', /^size asks/],
    [{ sizes: [{ line: [0, 0, 1, 1], size: 1e-9 }] }, 'too-large', /sizes\[0\]\.size asks/],
    [{ sizes: [{ polygon: [square(3, -1, -1)], size: 1e-6 }] }, 'too-large', /sizes\[0\]\.size asks/],
    [{ sizes: [{ point: [0.5, 0.5], size: 1e-7 }], growth: 1e-5 }, 'too-large', /growth/],
    [{ size: 1, growth: 1e-6 }, 'too-large', /growth/],
  ])('%o is refused', (options, code, message) => {
    const error = expect.objectContaining({ code, message: expect.stringMatching(message) });
    expect(() => refine(delaunay([...square(), [0.3, 0.3], [0.3, 0.3 + 1e-7]]), options)).toThrow(error);
  });
});

describe.each(['maxEdgeLength', 'size'])('no fine zone of a %s function is missed', (name) => {
  const disk = (atX, atY, radius, inside) => (x, y) => (Math.hypot(x - atX, y - atY) < radius ? inside : 1);

  test.each([
    ['at a corner', [0, 0], disk(0, 0, 1e-5, 1e-5)],
    ['at a point', [0.3, 0.7], disk(0.3, 0.7, 1e-5, 2e-5)],
    ['on the boundary', [0.613, 0], disk(0.613, 0, 0.002, 0.001)],
    ['in the open', [0.777, 0.313], disk(0.777, 0.313, 0.0101, 0.004)],
  ])('%s', (_, place, lengthAt) => {
    const mesh = refined(square(), { minAngle: 25, [name]: lengthAt }, [[0.3, 0.7]]);
    expect(mesh.report.met).toBe(true);
    // A size binds at an edge's midpoint, where it has grown by a tenth of the edge's length.
    expect(coarsenessAt(mesh, ...place)).toBeLessThan((name === 'size' ? 1.5 / 0.85 : 1.4) * lengthAt(...place));
  });

  test.each([
    ['a corner', (x, y) => 0.1 * Math.hypot(x, y) ** 0.5],
    ['a sloping side', (x, y) => 0.2 * Math.abs(1 - x - y) ** 0.5],
  ])('and one that falls to 0 at %s ends', (_, lengthAt) => {
    const triangulation = delaunay([0, 0, 1, 0, 0, 1]);
    expect(refine(triangulation, { minAngle: 30, [name]: lengthAt }).met).toBe(true);
    expect(toMesh(triangulation).labels.length).toBeLessThan(4000);
  });
});
