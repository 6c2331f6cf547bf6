import type { Mesh } from '@meshwright/mesh-data';
import { assembleMesh } from '../topology/assemble-mesh.js';
import type { JsonNode } from './json-node.js';
import { attributes, flatRows, indexRows, isNested, markers, MAX_INT32, optional, withLength } from './stored-lists.js';
import { storedCurve, storedNames } from './stored-objects.js';
import { storedReport } from './stored-report.js';

/** The fields of `Mesh`. Only points and triangles are needed; neighbors are worked out anew, never trusted. */
export function storedMesh(root: JsonNode): Mesh {
  const points = Float64Array.from(flatRows(root.field('points'), 2, (list) => list.numbers()));
  const pointCount = points.length / 2;
  const triangles = Uint32Array.from(indexRows(root.field('triangles'), 3, pointCount));
  const triangleCount = triangles.length / 3;
  const segments = Uint32Array.from(optional(root.field('segments'), (node) => indexRows(node, 2, pointCount)) ?? []);
  const segmentCount = segments.length / 2;
  const curves = optional(root.field('curves'), (node) => node.items().map(storedCurve));

  const row = (name: string, index: number, width: number): JsonNode => {
    const list = root.field(name);
    return list.item(isNested(list) ? index : index * width);
  };
  return assembleMesh(
    {
      points,
      triangles,
      segments,
      segmentSources: optional(root.field('segmentSources'), (node) =>
        Int32Array.from(withLength(node, segmentCount).integers(-1, MAX_INT32)),
      ),
      labels: optional(root.field('labels'), (node) => Float64Array.from(withLength(node, triangleCount).numbers())),
      attributes: optional(root.field('attributes'), (node) => Float64Array.from(attributes(node, pointCount))),
      pointMarkers: optional(root.field('pointMarkers'), (node) => Int32Array.from(markers(node, pointCount))),
      segmentMarkers: optional(root.field('segmentMarkers'), (node) => Int32Array.from(markers(node, segmentCount))),
      labelNames: optional(root.field('labelNames'), storedNames),
      markerNames: optional(root.field('markerNames'), storedNames),
      representatives: optional(root.field('representatives'), (node) =>
        Int32Array.from(node.integers(-1, pointCount - 1)),
      ),
      curves,
      segmentCurves: optional(root.field('segmentCurves'), (node) =>
        Int32Array.from(withLength(node, segmentCount).integers(-1, (curves?.length ?? 0) - 1)),
      ),
      report: optional(root.field('report'), (node) => storedReport(node, triangleCount)),
    },
    {
      triangleName: (triangle) => `triangle ${triangle}`,
      triangleError: (triangle, cause) =>
        row('triangles', triangle, 3).error(`is triangle ${triangle}, which ${cause}`),
      segmentError: (segment, cause) => row('segments', segment, 2).error(`is segment ${segment}, which ${cause}`),
    },
  );
}
