import { NONE } from '@meshwright/mesh-data/internal';
import { LOOSE } from './ranks.js';
import { allRings } from './roles.js';
import type { Snapped } from './snap.js';

/**
 * The edges, strung into runs between the vertices that must stay. A run is a row of stops: one for each of its
 * vertices. All rings and lines that enter a run follow it to its other end.
 */
export interface Runs {
  /** Per stop: its vertex. */
  vertices: number[];
  /** Per stop: the edge to the next, or NONE at the end of a run. */
  edges: number[];
}

export function runsOf(snapped: Snapped): Runs {
  const { ends, edges, edgeCount } = snapped.pieces;
  const vertexCount = snapped.leaders.length;
  const isPinned = new Uint8Array(vertexCount);
  const pieceOf = new Int32Array(edgeCount).fill(NONE);
  const twoEdges = new Int32Array(2 * vertexCount).fill(NONE);
  for (let piece = 0; piece < edges.length; piece++) {
    if (pieceOf[edges[piece]] !== NONE) continue;
    pieceOf[edges[piece]] = piece;
    for (let end = 2 * piece; end < 2 * piece + 2; end++) {
      const slot = twoEdges[2 * ends[end]] === NONE ? 2 * ends[end] : 2 * ends[end] + 1;
      if (twoEdges[slot] === NONE) twoEdges[slot] = edges[piece];
      else isPinned[ends[end]] = 1;
    }
  }
  const across = (edge: number, vertex: number): number =>
    ends[2 * pieceOf[edge]] + ends[2 * pieceOf[edge] + 1] - vertex;
  const onward = (edge: number, vertex: number): number => twoEdges[2 * vertex] + twoEdges[2 * vertex + 1] - edge;
  for (let vertex = 0; vertex < vertexCount; vertex++) if (twoEdges[2 * vertex + 1] === NONE) isPinned[vertex] = 1;
  pinChanges(snapped, twoEdges, isPinned);
  pinPoints(snapped, isPinned, (vertex) => [0, 1].map((k) => across(twoEdges[2 * vertex + k], vertex)));

  const runs: Runs = { vertices: [], edges: [] };
  const isStrung = new Uint8Array(edgeCount);
  const { xy } = snapped;
  for (let piece = 0; piece < edges.length; piece++) {
    if (isStrung[edges[piece]]) continue;
    // Back to the run's start. A loop with no pinned vertex starts at its leftmost, which is a corner.
    let [edge, vertex] = [edges[piece], ends[2 * piece]];
    let leftmost = vertex;
    while (!isPinned[vertex]) {
      edge = onward(edge, vertex);
      vertex = across(edge, vertex);
      if ((xy[2 * vertex] - xy[2 * leftmost] || xy[2 * vertex + 1] - xy[2 * leftmost + 1]) < 0) leftmost = vertex;
      if (edge === edges[piece]) isPinned[leftmost] = 1;
    }
    for (; edge !== NONE; edge = isPinned[vertex] ? NONE : onward(edge, vertex)) {
      isStrung[edge] = 1;
      runs.vertices.push(vertex);
      runs.edges.push(edge);
      vertex = across(edge, vertex);
    }
    runs.vertices.push(vertex);
    runs.edges.push(NONE);
  }
  return runs;
}

/** Pins where a ring turns back, a line ends, a marker changes or a curve has a vertex. */
function pinChanges({ graph, pieces }: Snapped, twoEdges: Int32Array, isPinned: Uint8Array): void {
  const { starts, ends, edges } = pieces;
  const markers = new Int32Array(edges.length);
  for (let segment = 0; segment + 1 < starts.length; segment++) {
    for (let piece = starts[segment]; piece < starts[segment + 1]; piece++) {
      markers[piece] = graph.segmentMarkers?.[segment] ?? 0;
      if ((graph.segmentCurves?.[segment] ?? NONE) !== NONE)
        isPinned[ends[2 * piece]] = isPinned[ends[2 * piece + 1]] = 1;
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
    surplus[vertex] += edges[piece] === twoEdges[2 * vertex] ? 1 : -1;
    if (lastPiece[vertex] !== NONE && markers[lastPiece[vertex]] !== markers[piece]) isPinned[vertex] = 1;
    lastPiece[vertex] = piece;
  }
  for (let vertex = 0; vertex < surplus.length; vertex++) if (surplus[vertex] !== 0) isPinned[vertex] = 1;
}

/** Pins loose points, and points with a marker that a neighbour lacks. */
function pinPoints(
  { ranks, leaders, pointMarkers }: Snapped,
  isPinned: Uint8Array,
  neighborsOf: (vertex: number) => number[],
): void {
  for (let point = 0; point < ranks.length; point++) if (ranks[point] === LOOSE) isPinned[leaders[point]] = 1;
  pointMarkers?.forEach((marker, vertex) => {
    if (marker === 0 || isPinned[vertex]) return;
    if (neighborsOf(vertex).some((neighbor) => pointMarkers[neighbor] !== marker)) isPinned[vertex] = 1;
  });
}
