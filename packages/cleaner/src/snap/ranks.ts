import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { cosine, squaredDistance } from '../geometry.js';

/** The ranks of points. Of those that merge, the one with the lowest leads. */
export const LOOSE = 0;
const JUNCTION = 1;
/** The ranks from here follow the angle at the point. */
const CORNER = 2;
/** The cosines of 100°, 135°, 160° and 175°, which part the corners' ranks. */
const CORNER_COSINES = [-0.17, -0.71, -0.94, -0.996];
/** The end of a line gives way to a sharp corner, but not to a gentle bend. */
export const END = CORNER + 1;
const STRAIGHT = CORNER + CORNER_COSINES.length;
/** Added to the rank of a point that only regions use. */
export const OF_REGION = STRAIGHT + 1;
/** An earlier cleaning has taken the point out. */
export const UNUSED = 2 * OF_REGION;

/** A corner must also show between arms of so many tolerances, or it is only noise. An arm follows so many segments. */
const ARM = 1.5;
const MOST_STEPS = 16;

export function rankByShape(graph: PlanarGraph, tolerance: number): Uint8Array {
  const { points } = graph;
  const twins = firstTwins(graph);
  const { ranks, neighbors } = followSegments(graph, twins);
  const armEnd = (point: number, first: number): number => {
    let [before, end] = [point, first];
    for (let steps = 1; steps < MOST_STEPS && ranks[end] !== JUNCTION && neighbors[2 * end + 1] !== NONE; steps++) {
      const following = neighbors[2 * end] + neighbors[2 * end + 1] - before;
      if (following === point || squaredDistance(points, point, end) > (ARM * tolerance) ** 2) break;
      before = end;
      end = following;
    }
    return end;
  };
  for (let point = 0; point < ranks.length; point++) {
    const [a, b] = [neighbors[2 * point], neighbors[2 * point + 1]];
    if (ranks[point] === JUNCTION || b === NONE) continue;
    const close = rankOfAngle(cosine(points, point, a, b));
    if (close === STRAIGHT) continue;
    ranks[point] = Math.max(close, rankOfAngle(cosine(points, point, armEnd(point, a), armEnd(point, b))));
  }
  return ranks.map((_, point) => ranks[twins[point]]);
}

/** Points that a segment of no length joins count as one, or a ring's repeated start would hide the corner there. */
function firstTwins({ points, segments }: PlanarGraph): Int32Array {
  const twins = new Int32Array(points.length / 2).map((_, point) => point);
  for (let end = 0; end < segments.length; end += 2) {
    const [a, b] = [segments[end], segments[end + 1]];
    if (squaredDistance(points, a, b) === 0) twins[Math.max(a, b)] = twins[Math.min(a, b)];
  }
  return twins;
}

/** The ranks apart from angles, and two neighbours per point. A change of marker counts as a junction. */
function followSegments(
  { segments, segmentMarkers, loosePoints }: PlanarGraph,
  twins: Int32Array,
): { ranks: Uint8Array; neighbors: Int32Array } {
  const ranks = new Uint8Array(twins.length).fill(STRAIGHT, loosePoints);
  const neighbors = new Int32Array(2 * twins.length).fill(NONE);
  const markers = segmentMarkers && new Int32Array(twins.length);
  for (let end = 0; end < segments.length; end++) {
    const [point, other] = [twins[segments[end]], twins[segments[end ^ 1]]];
    if (point === other) continue;
    const isFirst = neighbors[2 * point] === NONE;
    const isJunction = neighbors[2 * point + 1] !== NONE || markers?.[point] !== segmentMarkers?.[end >> 1];
    if (isFirst) ranks[point] = END;
    else ranks[point] = isJunction ? JUNCTION : STRAIGHT;
    neighbors[isFirst ? 2 * point : 2 * point + 1] = other;
    if (markers) markers[point] = segmentMarkers[end >> 1];
  }
  return { ranks, neighbors };
}

function rankOfAngle(cosineOfAngle: number): number {
  let rank = CORNER;
  while (rank < STRAIGHT && cosineOfAngle < CORNER_COSINES[rank - CORNER]) rank++;
  return rank;
}
