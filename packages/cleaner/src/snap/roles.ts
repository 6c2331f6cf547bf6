// What each part of the input is for, which decides who gives way to whom.

import type { PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { OF_REGION, rankByShape, UNUSED } from './ranks.js';

export interface Roles {
  ranks: Uint8Array;
  /** Per segment: 1 if it borders a region. */
  isOfRegion: Uint8Array;
}

function regionRings({ domain }: PlanarGraph): SegmentRange[] {
  return domain.regions.flatMap((region) => ('rings' in region ? region.rings : []));
}

export function allRings(graph: PlanarGraph): SegmentRange[] {
  return graph.domain.outlines.flatMap(({ rings }) => rings).concat(regionRings(graph));
}

export function rolesOf(graph: PlanarGraph, tolerance: number): Roles {
  const { points, segments, representatives } = graph;
  const isOfRegion = new Uint8Array(segments.length / 2);
  for (const [start, end] of regionRings(graph)) isOfRegion.fill(1, start, end);
  const ranks = rankByShape(graph, tolerance);
  const isOwn = new Uint8Array(points.length / 2).fill(1, 0, graph.loosePoints);
  for (let end = 0; end < segments.length; end++) if (!isOfRegion[end >> 1]) isOwn[segments[end]] = 1;
  for (let point = 0; point < ranks.length; point++) {
    if (representatives && representatives[point] !== point) ranks[point] = UNUSED;
    else if (!isOwn[point]) ranks[point] += OF_REGION;
  }
  return { ranks, isOfRegion };
}
