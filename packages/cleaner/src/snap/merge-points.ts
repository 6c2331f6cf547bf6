// Points merge around leaders: in the order of their ranks, each becomes a vertex unless there is one within the
// tolerance. So vertices are a tolerance apart, and a chain of close points is thinned and does not collapse.

import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { WIDE_MERGE } from '../distances.js';
import { distanceToSegment, footOf, squaredDistance } from '../geometry.js';
import { PointTree } from '../point-tree.js';
import { END, OF_REGION, UNUSED } from './ranks.js';
import type { Roles } from './roles.js';
import type { Vertices } from './vertices.js';

/** Fills `vertices`, and returns the vertex that stands for each point. */
export function mergePoints(graph: PlanarGraph, roles: Roles, vertices: Vertices): Int32Array {
  const leaders = new Int32Array(roles.ranks.length).fill(NONE);
  const own = inOrderOfRank(roles.ranks, 0, OF_REGION);
  const ofRegions = inOrderOfRank(roles.ranks, OF_REGION, UNUSED);
  const isDense = alongDenseLines(graph, roles, vertices.tolerance);
  gather(own, isDense, vertices, leaders);
  if (ofRegions.length > 0) {
    settleOnSegments(ofRegions, graph, roles, vertices, leaders);
    const rest = ofRegions.filter((point) => leaders[point] === NONE);
    gather(rest, isDense, vertices, leaders);
  }
  return leaders;
}

function inOrderOfRank(ranks: Uint8Array, from: number, to: number): number[] {
  const points: number[] = [];
  for (let rank = from; rank < to; rank++) {
    for (let point = 0; point < ranks.length; point++) if (ranks[point] === rank) points.push(point);
  }
  return points;
}

/** Per point: 1 if it has a segment shorter than the tolerance, and is no corner, junction or end. */
function alongDenseLines({ points, segments }: PlanarGraph, { ranks }: Roles, tolerance: number): Uint8Array {
  const isDense = new Uint8Array(ranks.length);
  for (let end = 0; end < segments.length; end++) {
    const squaredLength = squaredDistance(points, segments[end], segments[end ^ 1]);
    const isShort = squaredLength > 0 && squaredLength < tolerance * tolerance;
    if (isShort && ranks[segments[end]] % OF_REGION > END) isDense[segments[end]] = 1;
  }
  return isDense;
}

function gather(points: number[], isDense: Uint8Array, vertices: Vertices, leaders: Int32Array): void {
  const { xy, tolerance } = vertices;
  for (const point of points) {
    leaders[point] = vertices.nearest(xy[2 * point], xy[2 * point + 1], isDense[point] ? WIDE_MERGE : 1);
    if (leaders[point] === NONE) vertices.admit((leaders[point] = point));
  }
  // A later leader may be nearer. Without this, a line could step back and forth between two.
  for (const point of points) {
    const isFar = 4 * squaredDistance(xy, point, leaders[point]) >= tolerance * tolerance;
    if (isFar) leaders[point] = vertices.nearest(xy[2 * point], xy[2 * point + 1], WIDE_MERGE);
  }
}

/** Outlines and break lines do not bend to a region: its points beside them give way to points on them. */
function settleOnSegments(
  points: number[],
  { segments }: PlanarGraph,
  { isOfRegion }: Roles,
  vertices: Vertices,
  leaders: Int32Array,
): void {
  const { xy, tolerance } = vertices;
  for (const point of points) leaders[point] = vertices.nearest(xy[2 * point], xy[2 * point + 1], 1);
  const free = points.filter((point) => leaders[point] === NONE);
  const tree = new PointTree(xy, free);
  const nearest = new Map<number, { distance: number; segment: number; a: number; b: number }>();
  for (let segment = 0; segment < isOfRegion.length; segment++) {
    const [a, b] = [leaders[segments[2 * segment]], leaders[segments[2 * segment + 1]]];
    if (isOfRegion[segment] || a === b) continue;
    const found: number[] = [];
    tree.search(xy, a, b, tolerance, found);
    for (const point of found) {
      const distance = distanceToSegment(xy, point, a, b);
      if (distance < (nearest.get(point)?.distance ?? tolerance)) nearest.set(point, { distance, segment, a, b });
    }
  }
  for (const point of free) {
    const beside = nearest.get(point);
    if (!beside) continue;
    const foot = footOf(xy, point, beside.a, beside.b);
    leaders[point] = vertices.nearest(...foot, 1);
    if (leaders[point] !== NONE) continue;
    if (foot[0] === xy[2 * point] && foot[1] === xy[2 * point + 1]) vertices.admit((leaders[point] = point));
    else leaders[point] = vertices.add(...foot, beside.segment);
  }
}
