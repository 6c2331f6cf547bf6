import { MeshError } from '@meshwright/mesh-data';
import { edgeTable, endOf, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { circumcenter } from '@meshwright/predicates';
import { assertReadable, type MeshWith } from './check-arrays.js';

/** The edges and then the rays are in the order of `edgeList`: each is the dual of the mesh's edge of that number. */
export interface VoronoiDiagram {
  /** x and y per vertex. Vertex i is the circumcenter of triangle i. */
  vertices: Float64Array<ArrayBuffer>;
  /** Two vertices for each edge of the mesh that lies between two triangles. */
  edges: Uint32Array<ArrayBuffer>;
  /** For each boundary edge of the mesh, the vertex where its ray starts. */
  rayOrigins: Uint32Array<ArrayBuffer>;
  /** x and y per ray: the outward normal of its boundary edge, as long as that edge. */
  rayDirections: Float64Array<ArrayBuffer>;
}

/** The dual of the mesh. It is the points' Voronoi diagram if the mesh is their Delaunay triangulation. */
export function voronoiDiagram(mesh: MeshWith): VoronoiDiagram {
  assertReadable(mesh);
  const { points, triangles } = mesh;
  const { innerCount, firstSides, secondSides } = edgeTable({ points, triangles });
  const raySides = firstSides.subarray(innerCount);

  const edges = new Uint32Array(2 * innerCount);
  for (let edge = 0; edge < innerCount; edge++) {
    edges[2 * edge] = triangleOf(firstSides[edge]);
    edges[2 * edge + 1] = triangleOf(secondSides[edge]);
  }
  const rayDirections = new Float64Array(2 * raySides.length);
  raySides.forEach((side, ray) => {
    const start = 2 * startOf(triangles, side);
    const end = 2 * endOf(triangles, side);
    rayDirections[2 * ray] = points[end + 1] - points[start + 1];
    rayDirections[2 * ray + 1] = points[start] - points[end];
  });
  return { vertices: circumcenters(mesh), edges, rayOrigins: Uint32Array.from(raySides, triangleOf), rayDirections };
}

function circumcenters({ points, triangles }: MeshWith): Float64Array<ArrayBuffer> {
  const centers = new Float64Array((2 * triangles.length) / 3);
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    const a = 2 * triangles[3 * triangle];
    const b = 2 * triangles[3 * triangle + 1];
    const c = 2 * triangles[3 * triangle + 2];
    const [x, y] = circumcenter(points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]);
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new MeshError('invalid-mesh', `Triangle ${triangle} is too flat to have a circumcenter.`);
    }
    centers[2 * triangle] = x;
    centers[2 * triangle + 1] = y;
  }
  return centers;
}
