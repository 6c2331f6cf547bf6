import type { Mesh } from '@meshwright/triangle-edge';

export function attributesPerPoint(data: { points: ArrayLike<number>; attributes?: ArrayLike<number> }): number {
  return data.points.length === 0 ? 0 : (data.attributes?.length ?? 0) / (data.points.length / 2);
}

/** Formats that have a height take it from the first attribute. */
export function heightOf(mesh: Mesh, point: number): number {
  return mesh.attributes.length === 0 ? 0 : mesh.attributes[point * attributesPerPoint(mesh)];
}
