import { NONE } from '@meshwright/mesh-data/internal';
import { remnantVertex } from '../result/remnant.js';
import { LOOSE } from '../snap/ranks.js';
import { allRings } from '../snap/roles.js';
import type { Snapped } from '../snap/snap.js';
import type { Links } from './links.js';

/** Per vertex: 1 if simplifying must keep it. */
export function pinnedVertices(snapped: Snapped, links: Links): Uint8Array {
  const isPinned = new Uint8Array(snapped.leaders.length).map((_, vertex) => (links.hasTwoEdges(vertex) ? 0 : 1));
  pinChanges(snapped, links, isPinned);
  pinPoints(snapped, links, isPinned);
  const remnant = remnantVertex(snapped);
  if (remnant !== NONE) isPinned[remnant] = 1;
  return isPinned;
}

/** Pins where a ring turns back, a line ends, a marker changes or a curve has a vertex. */
function pinChanges({ graph, pieces }: Snapped, links: Links, isPinned: Uint8Array): void {
  const { starts, ends, edges } = pieces;
  const markers = new Int32Array(edges.length);
  for (let segment = 0; segment + 1 < starts.length; segment++) {
    for (let piece = starts[segment]; piece < starts[segment + 1]; piece++) {
      markers[piece] = graph.segmentMarkers?.[segment] ?? 0;
      if ((graph.segmentCurves?.[segment] ?? NONE) !== NONE) {
        isPinned[ends[2 * piece]] = isPinned[ends[2 * piece + 1]] = 1;
      }
    }
  }
  const isInRing = new Uint8Array(edges.length);
  for (const [start, end] of allRings(graph)) {
    isInRing.fill(1, starts[start], starts[end]);
    for (let piece = starts[start], before = starts[end] - 1; piece < starts[end]; before = piece++) {
      if (edges[piece] === edges[before] || markers[piece] !== markers[before]) isPinned[ends[2 * piece]] = 1;
    }
  }
  // Loose pieces have no order. They pass through a vertex if they are of one marker, and as many on each side.
  const surplus = new Int32Array(isPinned.length);
  const lastPiece = new Int32Array(isPinned.length).fill(NONE);
  for (let end = 0; end < ends.length; end++) {
    const piece = end >> 1;
    const vertex = ends[end];
    if (isInRing[piece]) continue;
    surplus[vertex] += edges[piece] === links.firstEdge(vertex) ? 1 : -1;
    if (lastPiece[vertex] !== NONE && markers[lastPiece[vertex]] !== markers[piece]) isPinned[vertex] = 1;
    lastPiece[vertex] = piece;
  }
  for (let vertex = 0; vertex < surplus.length; vertex++) if (surplus[vertex] !== 0) isPinned[vertex] = 1;
}

/** Pins loose points, and points with a marker that a neighbour lacks. */
function pinPoints({ ranks, leaders, pointMarkers }: Snapped, links: Links, isPinned: Uint8Array): void {
  for (let point = 0; point < ranks.length; point++) if (ranks[point] === LOOSE) isPinned[leaders[point]] = 1;
  pointMarkers?.forEach((marker, vertex) => {
    if (marker === 0 || isPinned[vertex]) return;
    const edges = [links.firstEdge(vertex), links.onward(links.firstEdge(vertex), vertex)];
    if (edges.some((edge) => pointMarkers[links.across(edge, vertex)] !== marker)) isPinned[vertex] = 1;
  });
}
