import { MeshError, type Mesh, type Region } from '@meshwright/mesh-data';
import { triangleOf } from '@meshwright/mesh-data/internal';
import { connect } from './connect.js';

/** A region for each segment-bounded area whose label is not 0. Its point is the centroid of the largest triangle. */
export function labelRegions(mesh: Mesh): Region[] {
  const { points, triangles, labels } = mesh;
  if (labels.every((label) => label === 0)) return [];
  const neighbors = neighborsWithinSegments(mesh);
  const corners = (triangle: number, axis: 0 | 1): number[] =>
    [0, 1, 2].map((corner) => points[2 * triangles[3 * triangle + corner] + axis]);
  const doubledArea = (triangle: number): number => {
    const [ax, bx, cx] = corners(triangle, 0);
    const [ay, by, cy] = corners(triangle, 1);
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  };

  const regions: Region[] = [];
  const isReached = new Uint8Array(labels.length);
  labels.forEach((label, start) => {
    if (label === 0 || isReached[start]) return;
    isReached[start] = 1;
    let largest = start;
    const pending = [start];
    for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
      if (doubledArea(triangle) > doubledArea(largest)) largest = triangle;
      for (const neighbor of neighbors.subarray(3 * triangle, 3 * triangle + 3)) {
        if (neighbor < 0 || isReached[neighbor]) continue;
        isReached[neighbor] = 1;
        pending.push(neighbor);
      }
    }
    const point = [corners(largest, 0), corners(largest, 1)].map(([a, b, c]) => (a + b + c) / 3);
    regions.push({ point, label });
  });
  return regions;
}

function neighborsWithinSegments(mesh: Mesh): Int32Array {
  const { neighbors, segmentSides } = connect(
    mesh,
    (triangle, other) => new MeshError('invalid-mesh', `Triangles ${other} and ${triangle} overlap.`),
  );
  for (const side of segmentSides) {
    const across = neighbors[side];
    if (across >= 0) neighbors[neighbors.indexOf(triangleOf(side), 3 * across)] = neighbors[side] = -1;
  }
  return neighbors;
}
