import type { MeshWarning } from '@meshwright/mesh-data';
import { edgeTable, readCurves, showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import { assertReadable, attributesPerPoint, type MeshWith } from './check-arrays.js';
import { CurvedSides } from './curved-sides.js';
import { listEdges } from './edge-list.js';

/** Quadratic elements, in the order of the triangles, so the mesh's labels and neighbors still apply. */
export interface SixNodeMesh {
  /** The mesh's points, then one midpoint per edge, in the order of `edgeList`. */
  points: Float64Array<ArrayBuffer>;
  /** Six per triangle: its corners, then the midpoints opposite the first, second and third. */
  elements: Uint32Array<ArrayBuffer>;
  /** A midpoint has the mean of its edge's ends. */
  attributes: Float64Array<ArrayBuffer>;
  /** A midpoint has its edge's marker. */
  pointMarkers: Int32Array<ArrayBuffer>;
  /** `flattened-side` names the midpoints that had to stay off their curves, lest an element turn over. */
  warnings: MeshWarning[];
}

/**
 * Adds a node in the middle of each edge, shared by the triangles on both sides. On a curved segment it lies on the curve.
 * Where that would turn a thin element over, the inner edges near it bend too.
 */
export function sixNodeMesh(
  mesh: MeshWith<'segments' | 'segmentMarkers' | 'attributes' | 'pointMarkers' | 'segmentCurves' | 'curves'>,
): SixNodeMesh {
  assertReadable(mesh, ['segments', 'segmentMarkers', 'attributes', 'pointMarkers']);
  const table = edgeTable(mesh);
  const { edges, markers } = listEdges(mesh, table);
  const pointCount = mesh.points.length / 2;

  const elements = new Uint32Array(2 * mesh.triangles.length);
  table.edgeOfSide.forEach((edge, side) => {
    const slot = 2 * side - (side % 3);
    elements[slot] = mesh.triangles[side];
    elements[slot + 3] = pointCount + edge;
  });
  const pointMarkers = new Int32Array(pointCount + markers.length);
  pointMarkers.set(mesh.pointMarkers ?? []);
  pointMarkers.set(markers, pointCount);
  const points = appendMeans(mesh.points, 2, edges);
  const warnings: MeshWarning[] = [];
  if (mesh.segmentCurves !== undefined) {
    const flattened = new CurvedSides(points, elements, edges, table).follow(
      readCurves(mesh, table.edgeOfSegment.length),
    );
    const lead =
      'Midside nodes stay short of their curves, where a corner is too sharp or too flat for a curved element';
    warnOfItems(warnings, 'flattened-side', lead, flattened, showPlace, (place) => place);
  }
  return {
    points,
    elements,
    attributes: appendMeans(mesh.attributes ?? [], attributesPerPoint(mesh), edges),
    pointMarkers,
    warnings,
  };
}

function appendMeans(values: ArrayLike<number>, width: number, edges: Uint32Array): Float64Array<ArrayBuffer> {
  const result = new Float64Array(values.length + (width * edges.length) / 2);
  result.set(values);
  for (let index = 0, next = values.length; index < edges.length; index += 2) {
    for (let column = 0; column < width; column++) {
      result[next++] = (values[width * edges[index] + column] + values[width * edges[index + 1] + column]) / 2;
    }
  }
  return result;
}
