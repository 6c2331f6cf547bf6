import { type Mesh, MeshError } from '@meshwright/mesh-data';
import { isList, refuse } from '@meshwright/mesh-data/internal';
import type { Layout } from '../cutting.js';

// prettier-ignore
const ARRAYS = [
  'points', 'triangles', 'neighbors', 'segments', 'segmentSources', 'labels', 'attributes', 'pointMarkers',
] as const;

export function checkMesh(mesh: Mesh, part: number): void {
  const isWhole = ARRAYS.every((name) => ArrayBuffer.isView(mesh?.[name])) && isList(mesh.report?.unmetTriangles);
  if (!isWhole) refuse('invalid-mesh', `meshes[${part}]`, mesh, 'a whole mesh, as mesh() or readJson() returns it');
}

export function refuseMisfit(part: number, cause: string): never {
  const remedy = 'Mesh each part with its own input and options, and keep the meshes in the order of the parts.';
  throw new MeshError('invalid-mesh', `The mesh of part ${part} does not fit: ${cause}. ${remedy}`);
}

/** A mesh starts with the points of its input, which tells a part's own from any other. */
export function checkFit({ guide, keys }: Layout, mesh: Mesh, part: number): void {
  const { points, strands } = keys[part];
  const isInPlace = (point: number, index: number): boolean =>
    mesh.points[2 * index] === guide.points[2 * point] && mesh.points[2 * index + 1] === guide.points[2 * point + 1];
  if (!points.every(isInPlace)) refuseMisfit(part, "it does not start with that part's points");
  if (mesh.attributes.length / mesh.points.length !== guide.attributes.length / guide.points.length) {
    refuseMisfit(part, 'it has another number of attributes');
  }
  if (mesh.segmentSources.some((source) => source < 0 || source >= strands.length)) {
    refuseMisfit(part, 'it has segments that the part has not');
  }
}
