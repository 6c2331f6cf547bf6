import {
  writeEdgeTable,
  writeEleTable,
  writeNeighTable,
  writeNodeTable,
  writePolyTable,
} from '@meshwright/formats/internal';
import {
  edgeList,
  type Mesh,
  orientation,
  sixNodeMesh,
  voronoiDiagram,
  type VoronoiDiagram,
  writeOff,
} from 'meshwright';
import type { Tables } from './read-tables.js';
import type { Switches } from './switches.js';
import type { Triangulated } from './triangulate.js';

export type Extension = 'node' | 'ele' | 'poly' | 'edge' | 'neigh' | 'v.node' | 'v.edge' | 'off';

/** The files that the switches ask for. */
export function extensionsToWrite(switches: Switches, { poly }: Tables): Extension[] {
  const { noIteration } = switches;
  const isWanted: Record<Extension, boolean | undefined> = {
    node: !switches.noNode && (!noIteration || poly?.hasOwnVertices),
    ele: !switches.noEle,
    poly: !switches.noPoly && !noIteration && (switches.readPoly || switches.convexHull),
    edge: switches.writeEdges,
    neigh: switches.writeNeighbors,
    'v.node': switches.writeVoronoi,
    'v.edge': switches.writeVoronoi,
    off: switches.writeOff,
  };
  return (Object.keys(isWanted) as Extension[]).filter((extension) => isWanted[extension]);
}

/** The text of each file, worked out only when it is asked for. */
export function fileWriters(
  mesh: Triangulated,
  { nodes: { firstNumber }, poly }: Tables,
  switches: Switches,
): Record<Extension, () => Iterable<string>> {
  const { triangles, segments, neighbors, triangleAttributes } = mesh;
  const marked = (markers: Int32Array): Int32Array | undefined => (switches.noMarkers ? undefined : markers);
  const quadratic = switches.sixNodes ? sixNodeMesh(mesh) : undefined;
  const { points, attributes, pointMarkers } = quadratic ?? mesh;
  const nodes = { points, attributes, pointMarkers: marked(pointMarkers) };
  const midpoints = quadratic && triangles.map((_, side) => quadratic.elements[2 * side - (side % 3) + 3]);
  const holes = switches.noHoles ? undefined : poly?.holes;
  const segmentMarkers = marked(mesh.segmentMarkers);
  let diagram: VoronoiDiagram | undefined;
  const voronoi = (): VoronoiDiagram => (diagram ??= voronoiDiagram(mesh));
  return {
    node: () => writeNodeTable(nodes, firstNumber),
    ele: () => writeEleTable({ triangles, midpoints, attributes: triangleAttributes }, firstNumber),
    poly: () =>
      writePolyTable(
        { nodes, hasOwnVertices: false, segments, segmentMarkers, holes, regions: poly?.regions },
        firstNumber,
      ),
    edge: () => {
      const { edges, markers } = edgeList(mesh);
      return writeEdgeTable({ edges, markers: marked(markers) }, firstNumber);
    },
    neigh: () => writeNeighTable(neighbors, firstNumber),
    'v.node': () => {
      const { vertices } = voronoi();
      return writeNodeTable({ points: vertices, attributes: attributesAtCenters(mesh, vertices) }, firstNumber);
    },
    'v.edge': () => writeEdgeTable(voronoi(), firstNumber),
    off: () => writeOff({ ...mesh, points, attributes, pointMarkers }),
  };
}

/** Each triangle's attributes, continued linearly to its circumcenter, which may lie outside it. */
function attributesAtCenters({ points, triangles, attributes }: Mesh, centers: Float64Array): Float64Array {
  if (attributes.length === 0) return attributes;
  const width = attributes.length / (points.length / 2);
  const result = new Float64Array((width * centers.length) / 2);
  const turn = (from: number, to: number, target: Float64Array, index: number): number =>
    // prettier-ignore
    orientation(
      points[2 * from], points[2 * from + 1], points[2 * to], points[2 * to + 1], target[2 * index], target[2 * index + 1],
    );
  for (let triangle = 0; 2 * triangle < centers.length; triangle++) {
    const [a, b, c] = triangles.subarray(3 * triangle, 3 * triangle + 3);
    const doubleArea = turn(a, b, points, c);
    const towardB = turn(c, a, centers, triangle) / doubleArea;
    const towardC = turn(a, b, centers, triangle) / doubleArea;
    for (let column = 0; column < width; column++) {
      const [atA, atB, atC] = [a, b, c].map((point) => attributes[width * point + column]);
      result[width * triangle + column] = atA + towardB * (atB - atA) + towardC * (atC - atA);
    }
  }
  return result;
}
