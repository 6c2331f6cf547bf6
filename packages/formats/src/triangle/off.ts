import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatRow } from '../text/numbers.js';

/** Geomview's .off, as Triangle writes it: z is 0. */
export function writeOff(mesh: Mesh | MeshLike): Iterable<string>;
export function writeOff(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeOff', extra);
  return lines(meshToWrite(mesh));
}

function* lines(mesh: Mesh): Generator<string> {
  const { points, triangles, neighbors } = mesh;
  const boundaryEdges = neighbors.reduce((sum, neighbor) => sum + (neighbor < 0 ? 1 : 0), 0);
  yield `OFF\n${points.length / 2} ${triangles.length / 3} ${(triangles.length + boundaryEdges) / 2}\n`;
  yield* rows(points.length / 2, (point) => `${formatRow(points, point, 2).slice(1)} 0\n`);
  yield* rows(triangles.length / 3, (triangle) => `3${formatIndices(triangles, triangle, 3, 0)}\n`);
}
