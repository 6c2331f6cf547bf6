import { MeshError } from '@meshwright/mesh-data';
import { endOf, NONE, show, startOf } from '@meshwright/mesh-data/internal';
import { orientation } from '@meshwright/predicates';
import { assertReadable, attributesPerPoint, type MeshWith } from './check-arrays.js';
import { createTriangleIndex } from './triangle-index.js';

export interface Locator {
  /** The triangle that holds the point, or -1. On an edge or corner, one of the triangles that share it. */
  locate(x: number, y: number): number;
  /** The attributes at the point, linear in its triangle, or undefined outside the mesh. */
  interpolate(x: number, y: number): number[] | undefined;
}

/** Prepares a mesh for queries by position. The mesh must not change while the locator is in use. */
export function createLocator(mesh: MeshWith<'attributes'>): Locator {
  assertReadable(mesh, ['attributes']);
  const { points, triangles, attributes = [] } = mesh;
  const width = attributesPerPoint(mesh);
  const index = createTriangleIndex(points, triangles);

  /** Twice the signed area between a side and the point: the unscaled weight of the corner opposite. */
  function weight(side: number, x: number, y: number): number {
    const start = 2 * startOf(triangles, side);
    const end = 2 * endOf(triangles, side);
    return orientation(points[start], points[start + 1], points[end], points[end + 1], x, y);
  }

  function holds(triangle: number, x: number, y: number): boolean {
    let sum = 0;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const part = weight(side, x, y);
      if (part < 0) return false;
      sum += part;
    }
    return sum > 0;
  }

  function locate(x: number, y: number): number {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new MeshError('invalid-coordinate', `Cannot locate (${show(x)}, ${show(y)}): give two finite numbers.`);
    }
    return index.findInBox(x, y, x, y, (triangle) => holds(triangle, x, y));
  }

  function interpolate(x: number, y: number): number[] | undefined {
    const triangle = locate(x, y);
    if (triangle === NONE) return undefined;
    const weights = [0, 1, 2].map((corner) => weight(3 * triangle + corner, x, y));
    const total = weights[0] + weights[1] + weights[2];
    // Starting from the heaviest corner makes the result exact at corners and where the values are equal.
    const heaviest = weights.indexOf(Math.max(...weights));
    const values: number[] = [];
    for (let column = 0; column < width; column++) {
      const base = attributes[width * triangles[3 * triangle + heaviest] + column];
      let change = 0;
      for (let corner = 0; corner < 3; corner++) {
        if (corner === heaviest || weights[corner] === 0) continue;
        change += (weights[corner] / total) * (attributes[width * triangles[3 * triangle + corner] + column] - base);
      }
      values.push(base + change);
    }
    return values;
  }

  return { locate, interpolate };
}
