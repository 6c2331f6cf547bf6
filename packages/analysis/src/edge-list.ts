import { edgeTable, endOf, NONE, startOf, type EdgeTable } from '@meshwright/mesh-data/internal';
import { assertReadable, type MeshWith } from './check-arrays.js';

export interface EdgeList {
  /** Two points per edge, each edge once. The boundary edges come last, and have the mesh on their left. */
  edges: Uint32Array<ArrayBuffer>;
  /** One per edge: its segment's nonzero marker, else 1 on the boundary, else 0. */
  markers: Int32Array<ArrayBuffer>;
}

/** Every edge of the mesh, with its marker. */
export function edgeList(mesh: MeshWith<'segments' | 'segmentMarkers'>): EdgeList {
  assertReadable(mesh, ['segments', 'segmentMarkers']);
  return listEdges(mesh, edgeTable(mesh));
}

export function listEdges({ triangles, segmentMarkers }: MeshWith<'segmentMarkers'>, table: EdgeTable): EdgeList {
  const edges = new Uint32Array(2 * table.firstSides.length);
  table.firstSides.forEach((side, edge) => {
    edges[2 * edge] = startOf(triangles, side);
    edges[2 * edge + 1] = endOf(triangles, side);
  });
  const markers = table.secondSides.map((side) => (side === NONE ? 1 : 0));
  segmentMarkers?.forEach((marker, segment) => {
    const edge = table.edgeOfSegment[segment];
    if (marker !== 0 && edge !== NONE) markers[edge] = marker;
  });
  return { edges, markers };
}
