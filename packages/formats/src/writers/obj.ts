import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import { heightOf } from '../point-attributes.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatNumber, formatRow } from '../text/numbers.js';

/** Wavefront OBJ, with the first attribute as z. Faces look up, along z. */
export function writeObj(mesh: Mesh | MeshLike): Iterable<string>;
export function writeObj(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeObj', extra);
  return lines(meshToWrite(mesh));
}

function* lines(mesh: Mesh): Generator<string> {
  const { points, triangles } = mesh;
  yield* rows(points.length / 2, (point) => `v${formatRow(points, point, 2)} ${formatNumber(heightOf(mesh, point))}\n`);
  yield* rows(triangles.length / 3, (triangle) => `f${formatIndices(triangles, triangle, 3, 1)}\n`);
}
