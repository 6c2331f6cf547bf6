import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { distanceToSegment, squaredDistance } from '../geometry.js';
import type { Pieces } from '../pieces.js';
import { mergePoints } from './merge-points.js';
import { Network } from './network.js';
import { type Roles, rolesOf } from './roles.js';
import { Snapper } from './snapper.js';
import { Vertices } from './vertices.js';
import { drawInWhiskers } from './whiskers.js';

/** A graph after snapping. Its pieces meet only at their ends. */
export interface Snapped extends Roles {
  graph: PlanarGraph;
  tolerance: number;
  /** The graph's points, and then the added ones. */
  xy: Float64Array;
  /** Per added point: the input segment that it takes its attributes from. */
  hosts: number[];
  /** Per point: the vertex that stands for it, or NONE. */
  leaders: Int32Array;
  /** Per point: its own marker, or else that of a point that it stands for. */
  pointMarkers: Int32Array | undefined;
  pieces: Pieces;
  /** Per vertex: the farthest that a point or a segment has moved to get there. */
  moves: Float64Array;
}

export function snap(graph: PlanarGraph, tolerance: number): Snapped {
  const roles = rolesOf(graph, tolerance);
  const vertices = new Vertices(graph.points, tolerance);
  const ofInput = mergePoints(graph, roles, vertices);
  const network = new Network(graph.segments, ofInput);
  new Snapper(vertices, network, graph).run();
  const pieces = network.toPieces();

  const xy = vertices.xy.subarray(0, 2 * vertices.pointCount);
  const leaders = new Int32Array(vertices.pointCount).fill(NONE);
  leaders.set(ofInput);
  // An added point that nothing has come to use is left out.
  for (const vertex of ofInput) if (vertex >= ofInput.length) leaders[vertex] = vertex;
  for (const vertex of pieces.ends) leaders[vertex] = vertex;
  const complete = (mapping: Pick<Snapped, 'leaders' | 'pieces'>): Snapped => ({
    ...roles,
    ...mapping,
    graph,
    tolerance,
    xy,
    hosts: vertices.hosts,
    pointMarkers: graph.pointMarkers && passMarkersOn(graph.pointMarkers, mapping.leaders),
    moves: measureMoves(xy, graph.segments, mapping.leaders, mapping.pieces),
  });
  const snapped = complete({ leaders, pieces });
  const trimmed = drawInWhiskers(snapped);
  return trimmed ? complete(trimmed) : snapped;
}

function passMarkersOn(given: Int32Array, leaders: Int32Array): Int32Array {
  const markers = new Int32Array(leaders.length);
  markers.set(given);
  for (let point = 0; point < given.length; point++) {
    if (leaders[point] !== NONE) markers[leaders[point]] ||= given[point];
  }
  return markers;
}

/** A chain of pieces is no farther from its segment, nor the segment from it, than its farthest vertex has moved. */
function measureMoves(
  xy: Float64Array,
  segments: ArrayLike<number>,
  leaders: Int32Array,
  { starts, ends }: Pieces,
): Float64Array {
  const moves = new Float64Array(leaders.length);
  for (let point = 0; point < leaders.length; point++) {
    const leader = leaders[point];
    if (leader !== NONE) moves[leader] = Math.max(moves[leader], Math.sqrt(squaredDistance(xy, point, leader)));
  }
  for (let segment = 0; 2 * segment < segments.length; segment++) {
    for (let piece = starts[segment] + 1; piece < starts[segment + 1]; piece++) {
      const via = ends[2 * piece];
      moves[via] = Math.max(moves[via], distanceToSegment(xy, via, segments[2 * segment], segments[2 * segment + 1]));
    }
  }
  return moves;
}
