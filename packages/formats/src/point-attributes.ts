import { attributesPerPoint } from '@meshwright/analysis/internal';
import type { Mesh } from '@meshwright/triangle-edge';

/** Formats that have a height take it from the first attribute. */
export function heightOf(mesh: Mesh, point: number): number {
  return mesh.attributes.length === 0 ? 0 : mesh.attributes[point * attributesPerPoint(mesh)];
}
