import { meshFromTables, type EleTable } from '@meshwright/formats/internal';
import { edgeTable, endOf, startOf } from '@meshwright/mesh-data/internal';
import { dropUnusedPoints, type Mesh } from 'meshwright';
import type { Tables } from './read-tables.js';

/** The mesh that `r` refines. */
export function previousMesh({ nodes, poly }: Tables, ele: EleTable): Mesh {
  const stored = meshFromTables(nodes, ele, poly);
  return withBoundarySegments(ele.midpoints ? withoutMidpoints(stored, ele.midpoints) : stored);
}

/** Any other vertex that no triangle uses stays, held by a segment from itself to itself while the midpoints go. */
function withoutMidpoints(mesh: Mesh, midpoints: Uint32Array): Mesh {
  const isMidpoint = new Set(midpoints);
  const holders = Array.from(mesh.pointMarkers.keys()).flatMap((point) =>
    isMidpoint.has(point) ? [] : [point, point],
  );
  const kept = dropUnusedPoints({ ...mesh, segments: Uint32Array.from([...mesh.segments, ...holders]) });
  return { ...kept, segments: kept.segments.slice(0, mesh.segments.length) };
}

/** When it refines, Triangle makes a segment of every boundary edge. */
function withBoundarySegments(mesh: Mesh): Mesh {
  const { innerCount, firstSides, edgeOfSegment } = edgeTable(mesh);
  const isSegment = new Set(edgeOfSegment);
  const segments = Array.from(mesh.segments);
  for (let edge = innerCount; edge < firstSides.length; edge++) {
    if (!isSegment.has(edge)) {
      segments.push(startOf(mesh.triangles, firstSides[edge]), endOf(mesh.triangles, firstSides[edge]));
    }
  }
  const padded = (values: Int32Array, added: number): Int32Array<ArrayBuffer> =>
    Int32Array.from({ length: segments.length / 2 }, (_, segment) => values.at(segment) ?? added);
  return {
    ...mesh,
    segments: Uint32Array.from(segments),
    segmentSources: padded(mesh.segmentSources, -1),
    segmentMarkers: padded(mesh.segmentMarkers, 1),
  };
}
