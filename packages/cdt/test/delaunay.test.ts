import { delaunay, locate } from '@meshwright/cdt';
import { hilbertOrder } from '@meshwright/cdt/internal';
import { orientation } from '@meshwright/predicates';
import * as support from '@meshwright/test-support';
import { MeshError, toMesh } from '@meshwright/triangle-edge';
import { describe, expect, test } from 'vitest';

describe('delaunay', () => {
  const shapes = ['uniformPoints', 'clusteredPoints', 'gridPoints', 'circlePoints', 'parabolaPoints', 'twoLinesPoints'];
  test.each(shapes)('triangulates %s, also when rotated', (shape) => {
    const given = { points: support[shape](400) };
    for (const input of [given, support.transformInput(given, support.rotate(17))]) {
      expect(support.faultsOf(input, {}, toMesh(delaunay(input.points)))).toEqual([]);
    }
  });

  test('keeps a nearly flat triangle on the hull', () => {
    expect(toMesh(delaunay([0, 0, 1, 1e-300, 2, 0, 1, 1])).triangles).toHaveLength(9);
  });

  test('uses the first of equal points, and leaves each as it was given', () => {
    const points = [...support.gridPoints(36), ...support.gridPoints(36), -0, -0];
    const mesh = toMesh(delaunay(points));
    expect([...mesh.points]).toEqual(points);
    expect(Math.max(...mesh.triangles)).toBe(35);
    expect(mesh.report.warnings).toEqual([
      { code: 'duplicate-point', message: expect.stringMatching(/36 repeats 0/), where: expect.any(Array) },
    ]);
  });

  test.each([[[]], [[1, 2]], [[1, 2, 3, 4]], [[0, 0, 1, 1, 3, 3, 2, 2]]])('gives an empty mesh for %j', (points) => {
    const mesh = toMesh(delaunay(points));
    expect(mesh.triangles).toHaveLength(0);
    expect(mesh.report.warnings.map(({ code }) => code)).toEqual(['degenerate-input']);
  });

  test('guards its own input', () => {
    expect(() => delaunay([0, NaN])).toThrow(/points\[1\].* is NaN/);
    expect(() => delaunay([0, 0], { attribute: [] })).toThrow(MeshError);
  });
});

test('the Hilbert order steps between neighbouring cells, even inside a far cluster', () => {
  const xy = Float64Array.from([...support.gridPoints(256), 1e9, 1e9]);
  const order = [...hilbertOrder(xy)].filter((point) => point < 256);
  const step = Math.hypot(xy[2] - xy[0], xy[3] - xy[1]);
  const lengths = order
    .slice(1)
    .map((b, i) => Math.hypot(xy[2 * b] - xy[2 * order[i]], xy[2 * b + 1] - xy[2 * order[i] + 1]));
  expect(new Set(order).size).toBe(256);
  expect(Math.max(...lengths)).toBeCloseTo(step, 9);
});

test('locate finds the triangle that holds a point, and none outside the hull', () => {
  const triangulation = delaunay([0, 0, 1, 0, 1, 1, 0, 1, ...support.uniformPoints(200)]);
  for (const point of [[0, 0], [0.5, 1], ...support.positionsOf(support.uniformPoints(50, 2))]) {
    const found = locate(triangulation, ...point);
    for (const edge of [found, triangulation.next(found), triangulation.previous(found)]) {
      const [a, b] = [triangulation.origin(edge), triangulation.destination(edge)].map((v) =>
        triangulation.position(v),
      );
      expect(orientation(...a, ...b, ...point)).toBeGreaterThanOrEqual(0);
    }
  }
  expect(locate(triangulation, 0.5, -1e-300)).toBeUndefined();
});
