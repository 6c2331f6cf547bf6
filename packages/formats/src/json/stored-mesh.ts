import type { Mesh, MeshReport, UnmetCounts } from '@meshwright/mesh-data';
import { emptyReport } from '@meshwright/mesh-data/internal';
import { assembleMesh } from '../topology/assemble-mesh.js';
import type { JsonNode } from './json-node.js';
import { attributes, flatRows, indexRows, isNested, markers, MAX_INT32, optional, withLength } from './stored-lists.js';

/** The fields of `Mesh`. Only points and triangles are needed; neighbors are worked out anew, never trusted. */
export function storedMesh(root: JsonNode): Mesh {
  const points = Float64Array.from(flatRows(root.field('points'), 2, (list) => list.numbers()));
  const pointCount = points.length / 2;
  const triangles = Uint32Array.from(indexRows(root.field('triangles'), 3, pointCount));
  const triangleCount = triangles.length / 3;
  const segments = Uint32Array.from(optional(root.field('segments'), (node) => indexRows(node, 2, pointCount)) ?? []);
  const segmentCount = segments.length / 2;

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

function storedReport(node: JsonNode, triangleCount: number): MeshReport {
  const count = (field: JsonNode): number => (field.isMissing ? 0 : field.integer(0, MAX_INT32));
  const met = node.field('met');
  if (typeof met.value !== 'boolean') throw met.mustBe('true or false');
  const { unmet } = emptyReport();
  if (!node.field('unmet').isMissing) {
    for (const reason of Object.keys(unmet) as (keyof UnmetCounts)[])
      unmet[reason] = count(node.field('unmet').field(reason));
  }
  const warnings = optional(node.field('warnings'), (list) => list.items()) ?? [];
  return {
    met: met.value,
    unmet,
    unmetTriangles: optional(node.field('unmetTriangles'), (list) => list.integers(0, triangleCount - 1)) ?? [],
    steinerPoints: count(node.field('steinerPoints')),
    warnings: warnings.map((item) => ({ code: item.field('code').string(), message: item.field('message').string() })),
  };
}
