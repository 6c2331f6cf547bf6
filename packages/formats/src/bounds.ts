import type { Mesh } from '@meshwright/mesh-data';

/** Of the points that triangles use, so that a stray point does not shrink the picture; of all, if there are none. */
export function boundsOf({ points, triangles }: Mesh): Record<'minX' | 'minY' | 'maxX' | 'maxY', number> {
  const [x = 0, y = 0] = points.subarray(2 * (triangles[0] ?? 0));
  const bounds = { minX: x, minY: y, maxX: x, maxY: y };
  for (let i = 0; i < (triangles.length || points.length / 2); i++) {
    const point = triangles[i] ?? i;
    bounds.minX = Math.min(bounds.minX, points[2 * point]);
    bounds.maxX = Math.max(bounds.maxX, points[2 * point]);
    bounds.minY = Math.min(bounds.minY, points[2 * point + 1]);
    bounds.maxY = Math.max(bounds.maxY, points[2 * point + 1]);
  }
  return bounds;
}
