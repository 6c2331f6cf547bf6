import { createLocator } from '@meshwright/analysis';
import { createTriangleIndex } from '@meshwright/analysis/internal';
import { orientation } from '@meshwright/predicates';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grid, handBuilt, plane, range, rows, square, withPlane } from './meshes.js';

const graded = range(14).map((power) => 8 ** -power * 12);
const meshes = Object.entries({
  holes: grid(range(13), range(13), (column, row) => (column * 7 + row * 3) % 5 > 1),
  graded: grid(graded.toReversed(), graded.toReversed()),
  strips: grid([0, 12], [...range(97).map((row) => row / 8)]),
  single: handBuilt([0, 0, 12, 0, 0, 12], [0, 1, 2]),
  empty: handBuilt([], []),
});
const coordinate = fc.oneof(
  fc.integer({ min: -2, max: 26 }).map((value) => value / 2),
  fc.double({ min: -1, max: 13, noNaN: true }),
  fc.constantFrom(...graded),
);

describe.each(meshes)('on the mesh "%s"', (_, mesh) => {
  const points = rows(mesh.points, 2) as [number, number][];
  const corners = rows(mesh.triangles, 3).map((triangle) => triangle.map((point) => points[point]));

  it('the locator agrees with testing every triangle, and reproduces linear attributes', () => {
    const { locate, interpolate } = createLocator(withPlane(mesh));
    const property = fc.property(coordinate, coordinate, (x, y) => {
      const holders = range(corners.length).filter((triangle) =>
        corners[triangle].every((start, corner, all) => orientation(...start, ...all[(corner + 1) % 3], x, y) >= 0),
      );
      expect(holders.length > 0 ? holders : [-1]).toContain(locate(x, y));
      const expected = holders.length > 0 ? plane(x, y).map((value) => expect.closeTo(value, 10)) : undefined;
      expect(interpolate(x, y)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('the index visits exactly the triangles whose boxes meet a box', () => {
    const index = createTriangleIndex(mesh.points, mesh.triangles);
    const interval = fc.tuple(coordinate, coordinate).map((ends) => ends.sort((a, b) => a - b));
    const property = fc.property(interval, interval, (xs, ys) => {
      const visited: number[] = [];
      index.findInBox(xs[0], ys[0], xs[1], ys[1], (triangle) => {
        visited.push(triangle);
        return false;
      });
      const meets = (triangle: number) =>
        [xs, ys].every(([min, max], axis) => {
          const values = corners[triangle].map((corner) => corner[axis]);
          return Math.min(...values) <= max && Math.max(...values) >= min;
        });
      expect(visited.sort((a, b) => a - b)).toEqual(range(corners.length).filter(meets));
    });
    fc.assert(property, { seed: 2 });
  });
});

describe('createLocator', () => {
  it('tells a point on the boundary from the next float outside', () => {
    const { locate } = createLocator(handBuilt([0, 0, 1, 0, 1, 1], [0, 1, 2]));
    expect([locate(0.5, 0.5), locate(0.5, 0.5 + 2 ** -53), locate(0.5, -Number.MIN_VALUE)]).toEqual([0, -1, -1]);
  });

  it('returns the exact value at a corner, and no values without attributes', () => {
    const { interpolate } = createLocator({ ...square(), attributes: Float64Array.of(0.1, 1e20, 0.3, 0.7) });
    expect([interpolate(0, 0), interpolate(1, 1), interpolate(0, 1)]).toEqual([[0.1], [0.3], [0.7]]);
    expect(createLocator(square()).interpolate(0.5, 0.5)).toEqual([]);
  });

  it('refuses a position that is not two finite numbers', () => {
    expect(() => createLocator(square()).locate(NaN, 0)).toThrow(/finite/);
  });
});
