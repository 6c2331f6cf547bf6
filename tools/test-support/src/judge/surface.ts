import type { Point } from '../shapes/positions.js';
import { areaOf, contains, distance, isNear, type Triangle } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

/** Each point that refinement added or moved has the attributes that the mesh before it had there. */
export function* surfaceFaults({ tolerance }: Problem, view: MeshView, unrefined: () => MeshView): Iterable<string> {
  const { attributes, report } = view.mesh;
  if (attributes.length === 0 || report.steinerPoints === 0) return;
  const before = unrefined();
  const width = attributes.length / view.points.length;
  const isOnTriangle = (index: number, triangle: Triangle, at: number): boolean => {
    const point = view.points[index];
    if (!isAt(triangle, point, tolerance)) return false;
    const [a, b, c] = triangle;
    const weights = [areaOf([point, b, c]), areaOf([a, point, c]), areaOf([a, b, point])].map(
      (area) => area / areaOf(triangle),
    );
    const doubt = (tolerance * (distance(a, b) + distance(b, c) + distance(c, a))) / areaOf(triangle);
    for (let column = 0; column < width; column++) {
      const values = [0, 1, 2].map((k) => before.mesh.attributes[width * before.mesh.triangles[3 * at + k] + column]);
      const expected = values[0] + weights[1] * (values[1] - values[0]) + weights[2] * (values[2] - values[0]);
      const allowed = doubt * (Math.max(...values) - Math.min(...values)) + 1e-12 * Math.abs(expected);
      if (doubt > 0 && Math.abs(attributes[width * index + column] - expected) > allowed) return false;
    }
    return true;
  };
  for (const [index, point] of view.points.entries()) {
    if (index < before.points.length && distance(point, before.points[index]) === 0) continue;
    if (!before.triangles.some((triangle, at) => isOnTriangle(index, triangle, at))) {
      yield `off-surface: point ${index}`;
    }
  }
}

function isAt(triangle: Triangle, point: Point, reach: number): boolean {
  return (
    contains(triangle, point) || triangle.some((corner, k) => isNear([corner, triangle[(k + 1) % 3]], point, reach))
  );
}
