import { delaunay, insertSegments } from '@meshwright/cdt';
import { refine } from '@meshwright/refiner';
import { faultsOf, ringSegments } from '@meshwright/test-support';
import { toMesh } from '@meshwright/triangle-edge';
import { expect } from 'vitest';

export const PLACEMENTS = ['circumcenter', 'off-center', 'optimal'];

/** Refines a convex outline with points and segments inside, and has the result judged. */
export function refined(outline, options, inner = [], innerSegments = []) {
  const points = [...outline, ...inner];
  const segments = [...ringSegments(outline.length), ...innerSegments.map((index) => index + outline.length)];
  const triangulation = delaunay(points);
  insertSegments(triangulation, segments);
  const report = refine(triangulation, options);
  const mesh = toMesh(triangulation);
  expect(mesh.report).toEqual(report);
  expect(faultsOf({ points, segments }, options, mesh)).toEqual([]);
  return { ...mesh, count: mesh.triangles.length / 3, added: [...mesh.points.subarray(2 * points.length)] };
}

/** One per corner of each triangle, in degrees. */
export function anglesOf({ points, triangles }) {
  return Array.from(triangles, (_, i) => {
    const [a, b, c] = [0, 1, 2].map((k) => 2 * triangles[i - (i % 3) + ((i + k) % 3)]);
    const [ux, uy, vx, vy] = [b, b + 1, c, c + 1].map((at) => points[at] - points[a + (at % 2)]);
    return (Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI;
  });
}

export const smallestAngle = (mesh) => anglesOf(mesh).reduce((least, angle) => Math.min(least, angle), 180);

/** Three per triangle, each with its midpoint. */
export function edgesOf({ points, triangles }) {
  return Array.from(triangles, (a, i) => {
    const b = triangles[i % 3 === 2 ? i - 2 : i + 1];
    const [dx, dy] = [0, 1].map((axis) => points[2 * b + axis] - points[2 * a + axis]);
    return { ends: [a, b], length: Math.hypot(dx, dy), x: points[2 * a] + dx / 2, y: points[2 * a + 1] + dy / 2 };
  });
}

export const wedge = (degrees, length = 0.7) => [
  [0, 0],
  [1, 0],
  [length * Math.cos((degrees * Math.PI) / 180), length * Math.sin((degrees * Math.PI) / 180)],
];
