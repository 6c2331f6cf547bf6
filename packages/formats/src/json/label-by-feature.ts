import { assertReadable } from '@meshwright/analysis/internal';
import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import type { ParsedInput } from '../parsed-file.js';

/** `mesh()` labels by polygon. This gives the same mesh, labelled by the GeoJSON feature that each polygon came from. */
export function labelByFeature<T extends { points: Float64Array; triangles: Uint32Array; labels: Float64Array }>(
  mesh: T,
  parsed: Pick<ParsedInput, 'polygonFeatures'>,
): T {
  const given: object = Object(parsed);
  if ('triangles' in given || !('kind' in given || 'polygonFeatures' in given)) {
    throw new MeshError(
      'invalid-input',
      "labelByFeature takes the mesh and then the reader's whole result: labelByFeature(mesh, parsed).",
    );
  }
  assertReadable(mesh, ['labels']);
  const { polygonFeatures } = parsed;
  if (polygonFeatures === undefined) return mesh;
  if (!Array.isArray(polygonFeatures)) refuse('invalid-input', 'polygonFeatures', polygonFeatures, 'an array');
  if (!mesh.labels) refuse('invalid-mesh', "The mesh's `labels`", mesh.labels, 'the labels that mesh() gave');
  return { ...mesh, labels: mesh.labels.map((polygon) => polygonFeatures[polygon] ?? polygon) };
}
