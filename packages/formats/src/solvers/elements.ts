import { MeshError, type Mesh } from '@meshwright/mesh-data';
import { checkChoice, edgeTable, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { dropUnusedPoints, sixNodeMesh } from '@meshwright/analysis';
import { checkFlags, warnerOf, type WarningOptions } from '../options.js';

export interface OrderOptions extends WarningOptions {
  /** 2 gives six-node triangles, whose midside nodes lie on the mesh's curves. Default: 1. */
  order?: 1 | 2;
}

export interface UnusedPointOptions {
  /** Also write the points that no triangle uses, so that node i + 1 is point i. They make a solver's matrix singular. */
  keepUnusedPoints?: boolean;
}

/** A mesh with the nodes that a solver wants. Any midside nodes follow the mesh's own points. */
export interface Elements extends Mesh {
  /** For order 2, one per side: the node in its middle. */
  midsides?: Uint32Array;
  cornerCount: number;
}

export function usedPart(mesh: Mesh, options: UnusedPointOptions): Mesh {
  checkFlags(options, ['keepUnusedPoints']);
  return options.keepUnusedPoints ? mesh : dropUnusedPoints(mesh);
}

export function elementsOf(mesh: Mesh, options: OrderOptions): Elements {
  checkChoice('order', options.order, [1, 2]);
  const warn = warnerOf(options);
  const cornerCount = mesh.points.length / 2;
  if (options.order !== 2) return { ...mesh, cornerCount };
  const { points, attributes, pointMarkers, elements, warnings } = sixNodeMesh(mesh);
  for (const warning of warnings) warn(warning);
  // An element has its three corners, and then the middle of each side.
  const midsides = mesh.triangles.map((_, side) => elements[6 * triangleOf(side) + 3 + (side % 3)]);
  return { ...mesh, points, attributes, pointMarkers, midsides, cornerCount };
}

/** A triangle's nodes as Gmsh, VTK and Abaqus order them: the corners, then the middle of the side after each. */
export function formatNodes(
  { triangles, midsides }: Elements,
  triangle: number,
  first: number,
  separator = ' ',
): string {
  const i = 3 * triangle;
  const three = (a: number, b: number, c: number): string =>
    `${separator}${a + first}${separator}${b + first}${separator}${c + first}`;
  const corners = three(triangles[i], triangles[i + 1], triangles[i + 2]);
  return midsides ? corners + three(midsides[i + 2], midsides[i], midsides[i + 1]) : corners;
}

/** Per segment, the side that it lies on: of two, the one that runs its way. */
export function sidesOfSegments(mesh: Mesh): Int32Array {
  const { firstSides, secondSides, edgeOfSegment } = edgeTable(mesh);
  return edgeOfSegment.map((edge, segment) => {
    if (edge === NONE) throw new MeshError('invalid-mesh', `Segment ${segment} is not an edge of any triangle.`);
    const isAlong = startOf(mesh.triangles, firstSides[edge]) === mesh.segments[2 * segment];
    return isAlong || secondSides[edge] === NONE ? firstSides[edge] : secondSides[edge];
  });
}
