import type { Mesh } from '@meshwright/mesh-data';
import { assertReadable, attributesPerPoint, type MeshWith } from './check-arrays.js';

/**
 * The mesh without the points that no triangle or segment uses: duplicates, and points in holes or outside.
 * The others keep their order. Fields that do not refer to points are shared with the argument, not copied.
 */
export function dropUnusedPoints<T extends MeshWith<'segments' | 'attributes' | 'pointMarkers'>>(mesh: T): T {
  assertReadable(mesh, ['segments', 'attributes', 'pointMarkers']);
  const { points, triangles, segments, attributes, pointMarkers } = mesh;
  const isUsed = new Uint8Array(points.length / 2);
  triangles.forEach((point) => (isUsed[point] = 1));
  segments?.forEach((point) => (isUsed[point] = 1));

  const newIndex = new Uint32Array(isUsed.length);
  let usedCount = 0;
  for (let point = 0; point < isUsed.length; point++) {
    if (isUsed[point]) newIndex[point] = usedCount++;
  }
  const keepUsed = (values: ArrayLike<number>, width: number): Float64Array => {
    const kept = new Float64Array(width * usedCount);
    for (let point = 0; point < isUsed.length; point++) {
      if (!isUsed[point]) continue;
      for (let column = 0; column < width; column++) {
        kept[width * newIndex[point] + column] = values[width * point + column];
      }
    }
    return kept;
  };
  const { representatives } = mesh as Pick<Mesh, 'representatives'>;
  return {
    ...mesh,
    ...(representatives && { representatives: representatives.map((point) => (isUsed[point] ? newIndex[point] : -1)) }),
    points: keepUsed(points, 2),
    triangles: triangles.map((point) => newIndex[point]),
    ...(segments && { segments: segments.map((point) => newIndex[point]) }),
    ...(attributes && { attributes: keepUsed(attributes, attributesPerPoint(mesh)) }),
    ...(pointMarkers && { pointMarkers: new Int32Array(keepUsed(pointMarkers, 1)) }),
  };
}
