// What each part of the input is for, which decides who gives way to whom.

import type { PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { cosine, squaredDistance } from './geometry.js';

/** The ranks of points. Of those that merge, the one with the lowest leads. */
export const LOOSE = 0;
const JUNCTION = 1;
/** The ranks from here follow the angle at the point. */
const CORNER = 2;
/** The cosines of 100°, 135°, 160° and 175°, which part the corners' ranks. */
const CORNER_COSINES = [-0.17, -0.71, -0.94, -0.996];
/** The end of a line gives way to a sharp corner, but not to a gentle bend. */
const END = CORNER + 1;
const STRAIGHT = CORNER + CORNER_COSINES.length;
/** Added to the rank of a point that only regions use. */
export const OF_REGION = STRAIGHT + 1;
/** An earlier cleaning has taken the point out. */
export const UNUSED = 2 * OF_REGION;

export interface Roles {
  ranks: Uint8Array;
  /** Per segment: 1 if it borders a region. */
  isOfRegion: Uint8Array;
}

export function regionRings({ domain }: PlanarGraph): SegmentRange[] {
  return domain.regions.flatMap((region) => ('rings' in region ? region.rings : []));
}

export function allRings(graph: PlanarGraph): SegmentRange[] {
  return graph.domain.outlines.flatMap(({ rings }) => rings).concat(regionRings(graph));
}

export function rolesOf(graph: PlanarGraph): Roles {
  const { points, segments, representatives } = graph;
  const isOfRegion = new Uint8Array(segments.length / 2);
  for (const [start, end] of regionRings(graph)) isOfRegion.fill(1, start, end);
  const ranks = rankByShape(graph);
  const isOwn = new Uint8Array(points.length / 2).fill(1, 0, graph.loosePoints);
  for (let end = 0; end < segments.length; end++) if (!isOfRegion[end >> 1]) isOwn[segments[end]] = 1;
  for (let point = 0; point < ranks.length; point++) {
    if (representatives && representatives[point] !== point) ranks[point] = UNUSED;
    else if (!isOwn[point]) ranks[point] += OF_REGION;
  }
  return { ranks, isOfRegion };
}

function rankByShape({ points, segments, segmentMarkers, loosePoints }: PlanarGraph): Uint8Array {
  const count = points.length / 2;
  // A segment of no length, as at a ring's repeated start, must not hide the corner there.
  const twins = new Int32Array(count);
  for (let point = 0; point < count; point++) twins[point] = point;
  for (let end = 0; end < segments.length; end += 2) {
    const [a, b] = [segments[end], segments[end + 1]];
    if (squaredDistance(points, a, b) === 0) twins[Math.max(a, b)] = twins[Math.min(a, b)];
  }
  const ranks = new Uint8Array(count).fill(STRAIGHT, loosePoints);
  const firstEnds = new Int32Array(count).fill(NONE);
  const degrees = new Int32Array(count);
  for (let end = 0; end < segments.length; end++) {
    const point = twins[segments[end]];
    if (point === twins[segments[end ^ 1]]) continue;
    const first = firstEnds[point];
    if (++degrees[point] === 1) {
      firstEnds[point] = end;
      ranks[point] = END;
    } else if (degrees[point] > 2 || segmentMarkers?.[first >> 1] !== segmentMarkers?.[end >> 1]) {
      ranks[point] = JUNCTION;
    } else {
      const angle = cosine(points, point, segments[first ^ 1], segments[end ^ 1]);
      let rank = CORNER;
      while (rank < STRAIGHT && angle < CORNER_COSINES[rank - CORNER]) rank++;
      ranks[point] = rank;
    }
  }
  for (let point = 0; point < count; point++) ranks[point] = ranks[twins[point]];
  return ranks;
}
