import { NONE } from '@meshwright/mesh-data/internal';
import type { Snapped } from '../snap/snap.js';
import { Links } from './links.js';
import { pinnedVertices } from './pins.js';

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
  const links = new Links(snapped.pieces, snapped.leaders.length);
  const isPinned = pinnedVertices(snapped, links);
  const runs: Runs = { vertices: [], edges: [] };
  const isStrung = new Uint8Array(edgeCount);
  const { xy } = snapped;
  for (let piece = 0; piece < edges.length; piece++) {
    if (isStrung[edges[piece]]) continue;
    // Back to the run's start. A loop with no pinned vertex starts at its leftmost, which is a corner.
    let [edge, vertex] = [edges[piece], ends[2 * piece]];
    let leftmost = vertex;
    while (!isPinned[vertex]) {
      edge = links.onward(edge, vertex);
      vertex = links.across(edge, vertex);
      if ((xy[2 * vertex] - xy[2 * leftmost] || xy[2 * vertex + 1] - xy[2 * leftmost + 1]) < 0) leftmost = vertex;
      if (edge === edges[piece]) isPinned[leftmost] = 1;
    }
    for (; edge !== NONE; edge = isPinned[vertex] ? NONE : links.onward(edge, vertex)) {
      isStrung[edge] = 1;
      runs.vertices.push(vertex);
      runs.edges.push(edge);
      vertex = links.across(edge, vertex);
    }
    runs.vertices.push(vertex);
    runs.edges.push(NONE);
  }
  return runs;
}
