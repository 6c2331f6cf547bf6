import type { EleTable } from '@meshwright/formats/internal';
import { mesh, refineMesh, type Mesh, type MeshInput, type RefineMeshOptions } from 'meshwright';
import type { Overrides } from '../terminal/progress.js';
import { previousMesh } from './previous-mesh.js';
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
    const previous = previousMesh(tables, tables.ele);
    return refineWithAttributes(previous, tables.ele, { ...options, triangleAreas: tables.areas });
  }
  const result = mesh(inputOf(tables, switches), { ...options, convexHull, ambiguousSeeds: 'smallest' });
  return {
    ...result,
    triangleAttributes: switches.regionAttributes && tables.poly?.regions.length ? result.labels : undefined,
  };
}

function inputOf({ nodes, poly }: Tables, switches: Switches): MeshInput {
  const { points, attributes, pointMarkers } = nodes;
  if (!poly) return { points, attributes, pointMarkers };
  return {
    points,
    attributes,
    pointMarkers,
    segments: poly.segments,
    segmentMarkers: poly.segmentMarkers,
    holes: switches.noHoles ? undefined : poly.holes,
    regions: poly.regions.map((region) => (switches.localAreas ? region : { ...region, maxArea: undefined })),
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
