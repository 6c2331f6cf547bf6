import type { PlanarGraph } from '@meshwright/mesh-data';
import { checkLength, readIndices, readPoints, refuse } from '@meshwright/mesh-data/internal';
import { allRings } from './snap/roles.js';

/** A graph is plain data, so the caller may have made or changed it. */
export function checkGraph(graph: PlanarGraph): void {
  const { points, segments, representatives } = graph;
  const count = readPoints([points], () => 'points').xy.length / 2;
  readIndices(segments, 'segments', 2, count);
  for (const [start, end] of allRings(graph)) {
    if (start >= 0 && start <= end && 2 * end <= segments.length) continue;
    refuse('invalid-index', "A ring's range", `${start} to ${end}`, `within the ${segments.length / 2} segments`);
  }
  if (!representatives) return;
  checkLength(representatives, 'representatives', count, 'one per point');
  for (let end = 0; end < segments.length; end++) {
    if (representatives[segments[end]] === segments[end]) continue;
    refuse('invalid-index', `segments[${end}]`, segments[end], 'a point that stands for itself');
  }
}
