import type { Mesh } from '@meshwright/mesh-data';
import { endOf, startOf, emptyReport } from '@meshwright/mesh-data/internal';
import { orientation } from '@meshwright/predicates';
import { connect } from './connect.js';

/** What a file holds of a mesh. The reader has checked the lengths, and that every index is in range. */
export type StoredMesh = Pick<Mesh, 'points' | 'triangles'> & Partial<Omit<Mesh, 'neighbors'>>;

/** Each format has its own way to say where an item is. */
export interface MeshFaults {
  triangleName(triangle: number): string;
  triangleError(triangle: number, cause: string): Error;
  segmentError(segment: number, cause: string): Error;
}

/** Checks the topology, and works out what the file leaves unsaid. */
export function assembleMesh(stored: StoredMesh, faults: MeshFaults): Mesh {
  const { points, segments = new Uint32Array() } = stored;
  const triangles = counterclockwise(stored, faults);
  const { neighbors, segmentSides } = connect({ points, triangles, segments }, (triangle, other) =>
    faults.triangleError(
      triangle,
      `overlaps ${faults.triangleName(other)}: both lie on one side of an edge they share.`,
    ),
  );
  const stray = segmentSides.indexOf(-1);
  if (stray >= 0) throw faults.segmentError(stray, 'is not an edge of any triangle.');

  const kept = firstOfEach(segmentSides, triangles.length);
  const isBoundary = (segment: number): boolean => neighbors[segmentSides[segment]] < 0;
  const mesh: Mesh = {
    points,
    triangles,
    neighbors,
    segments: Uint32Array.from({ length: 2 * kept.length }, (_, i) => segments[2 * kept[i >> 1] + (i & 1)]),
    segmentSources: Int32Array.from(kept, (segment) => stored.segmentSources?.[segment] ?? segment),
    labels: stored.labels ?? new Float64Array(triangles.length / 3),
    attributes: stored.attributes ?? new Float64Array(),
    pointMarkers: stored.pointMarkers?.slice() ?? new Int32Array(points.length / 2),
    segmentMarkers: Int32Array.from(kept, (segment) => stored.segmentMarkers?.[segment] || Number(isBoundary(segment))),
    report: stored.report ?? emptyReport(),
  };
  const { labelNames, markerNames, representatives, curves, segmentCurves } = stored;
  if (labelNames) mesh.labelNames = labelNames;
  if (markerNames) mesh.markerNames = markerNames;
  if (representatives) mesh.representatives = representatives;
  if (curves) mesh.curves = curves;
  if (segmentCurves) mesh.segmentCurves = Int32Array.from(kept, (segment) => segmentCurves[segment]);
  markUnmarkedPoints(mesh);
  return mesh;
}

/** Other programs write clockwise triangles. A fold, where only some are, shows afterwards as an overlap. */
function counterclockwise({ points, triangles }: StoredMesh, faults: MeshFaults): Mesh['triangles'] {
  const turned = triangles.slice();
  for (let i = 0; i < triangles.length; i += 3) {
    const a = triangles[i];
    const b = triangles[i + 1];
    const c = triangles[i + 2];
    const turn = orientation(
      points[2 * a],
      points[2 * a + 1],
      points[2 * b],
      points[2 * b + 1],
      points[2 * c],
      points[2 * c + 1],
    );
    if (turn < 0) turned.set([a, c, b], i);
    else if (!(turn > 0)) throw faults.triangleError(i / 3, 'has no area: its corners lie on one line.');
  }
  return turned;
}

function firstOfEach(segmentSides: Int32Array, sideCount: number): number[] {
  const isTaken = new Uint8Array(sideCount);
  const first: number[] = [];
  segmentSides.forEach((side, segment) => {
    if (!isTaken[side]) first.push(segment);
    isTaken[side] = 1;
  });
  return first;
}

function markUnmarkedPoints({ pointMarkers, segments, segmentMarkers, triangles, neighbors }: Mesh): void {
  segments.forEach((point, i) => (pointMarkers[point] ||= segmentMarkers[i >> 1]));
  for (let side = neighbors.indexOf(-1); side >= 0; side = neighbors.indexOf(-1, side + 1)) {
    pointMarkers[startOf(triangles, side)] ||= 1;
    pointMarkers[endOf(triangles, side)] ||= 1;
  }
}
