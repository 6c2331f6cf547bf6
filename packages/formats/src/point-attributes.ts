import type { Mesh } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';

/** Formats that have a height take it from the first attribute. */
export function heightOf(mesh: Mesh, point: number): number {
  return mesh.attributes.length === 0 ? 0 : mesh.attributes[point * attributesPerPoint(mesh)];
}
