import { type Mesh, mesh, type MeshInput } from 'meshwright';
import { type CutOptions, cutIntoParts, joinParts } from 'meshwright/parallel';

export const SQUARE = { rings: [[0, 0, 1, 0, 1, 1, 0, 1]] };

export function inParts(input: MeshInput, options: CutOptions) {
  const cutting = cutIntoParts(input, options);
  const meshes = cutting.parts.map((part) => mesh(part.input, part.options));
  return { cutting, meshes, joined: joinParts(cutting, meshes) };
}

export function pointAt({ points }: Mesh, index: number): [number, number] {
  return [points[2 * index], points[2 * index + 1]];
}

export function centroidAt(made: Mesh, triangle: number): [number, number] {
  const [a, b, c] = [0, 1, 2].map((corner) => pointAt(made, made.triangles[3 * triangle + corner]));
  return [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
}
