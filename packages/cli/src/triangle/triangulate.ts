import { meshFromTables, type EleTable } from '@meshwright/formats/internal';
import { mesh, refineMesh, type Mesh, type MeshInput, type RefineMeshOptions } from 'meshwright';
import type { Overrides } from '../terminal/progress.js';
import type { Tables } from './read-tables.js';
import type { Switches } from './switches.js';

export interface Triangulated extends Mesh {
  /** The attribute columns of the .ele file. */
  triangleAttributes?: Float64Array;
}

export function triangulate(tables: Tables, switches: Switches, overrides: Overrides): Triangulated {
  const { minAngle, maxArea, conforming, keepSegments, maxSteinerPoints, convexHull } = switches;
  const options = { minAngle, maxArea, conforming, keepSegments, maxSteinerPoints, ...overrides };
  if (tables.ele) {
    const previous = withBoundarySegments(meshFromTables(tables.nodes, tables.ele, tables.poly));
    return refineWithAttributes(previous, tables.ele, { ...options, triangleAreas: tables.areas });
  }
  const result = mesh(inputOf(tables, switches), { ...options, convexHull });
  return { ...result, triangleAttributes: switches.regionAttributes && tables.poly ? result.labels : undefined };
}

function inputOf({ nodes, poly }: Tables, { noHoles, localAreas }: Switches): MeshInput {
  const { points, attributes, pointMarkers } = nodes;
  if (!poly) return { points, attributes, pointMarkers };
  return {
    points,
    attributes,
    pointMarkers,
    segments: poly.segments,
    segmentMarkers: poly.segmentMarkers,
    holes: noHoles ? undefined : poly.holes,
    regions: localAreas ? poly.regions : poly.regions.map(({ point, label }) => ({ point, label })),
  };
}

/** When it refines, Triangle makes a segment of every boundary edge. */
function withBoundarySegments(previous: Mesh): Mesh {
  const { triangles, neighbors } = previous;
  const segments = Array.from(previous.segments);
  const keyOf = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const known = new Set<string>();
  for (let end = 0; end < segments.length; end += 2) known.add(keyOf(segments[end], segments[end + 1]));
  for (let side = neighbors.indexOf(-1); side >= 0; side = neighbors.indexOf(-1, side + 1)) {
    const [start, end] = [1, 2].map((step) => triangles[side - (side % 3) + ((side + step) % 3)]);
    if (!known.has(keyOf(start, end))) segments.push(start, end);
  }
  const padded = (values: Int32Array, added: number): Int32Array<ArrayBuffer> =>
    Int32Array.from({ length: segments.length / 2 }, (_, segment) => values.at(segment) ?? added);
  return {
    ...previous,
    segments: Uint32Array.from(segments),
    segmentSources: padded(previous.segmentSources, -1),
    segmentMarkers: padded(previous.segmentMarkers, 1),
  };
}

/** A mesh has one label per triangle, and an .ele file any number of attributes, so the label stands for the row. */
function refineWithAttributes(previous: Mesh, ele: EleTable, options: RefineMeshOptions): Triangulated {
  const { attributes, attributeCount: width } = ele;
  if (width <= 1) {
    const refined = refineMesh(previous, options);
    return { ...refined, triangleAttributes: width === 1 ? refined.labels : undefined };
  }
  const rowOf = (triangle: number): Float64Array => attributes.subarray(width * triangle, width * (triangle + 1));
  const firstWithRow = new Map<string, number>();
  const labels = previous.labels.map((_, triangle) => {
    const key = rowOf(triangle).join();
    const first = firstWithRow.get(key) ?? triangle;
    firstWithRow.set(key, first);
    return first;
  });
  const refined = refineMesh({ ...previous, labels }, options);
  const triangleAttributes = new Float64Array(width * refined.labels.length);
  refined.labels.forEach((label, triangle) => triangleAttributes.set(rowOf(label), width * triangle));
  return { ...refined, triangleAttributes };
}
