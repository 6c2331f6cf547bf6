import type { PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { curvesOfPieces } from '../curve-pieces.js';
import type { Snapped } from '../snap/snap.js';
import { attributesOf } from './attributes.js';
import { piecesWithRemnant } from './remnant.js';

/** The graph with the new points and pieces. The added points that are in use follow the others, without gaps. */
export function toCleanGraph(snapped: Snapped, domain: PlanarGraph['domain']): PlanarGraph {
  const { graph, xy, leaders } = snapped;
  const inputCount = graph.points.length / 2;
  const kept: number[] = [];
  const numbers = leaders.map((leader, point) => (point < inputCount || leader !== NONE ? kept.push(point) - 1 : NONE));
  const points = new Float64Array(2 * kept.length);
  const representatives = new Int32Array(kept.length);
  kept.forEach((point, number) => {
    points[2 * number] = xy[2 * point];
    points[2 * number + 1] = xy[2 * point + 1];
    representatives[number] = leaders[point] === NONE ? NONE : numbers[leaders[point]];
  });
  graph.representatives?.forEach((earlier, point) => {
    if (earlier !== point && earlier !== NONE) representatives[point] = representatives[earlier];
  });

  const { starts, ends } = piecesWithRemnant(snapped);
  const sources = new Int32Array(ends.length / 2);
  for (let segment = 0; segment + 1 < starts.length; segment++) {
    for (let piece = starts[segment]; piece < starts[segment + 1]; piece++) sources[piece] = segment;
  }
  const ofPieces = (values: Int32Array): Int32Array => sources.map((segment) => values[segment]);
  const renumber = <T extends { rings: readonly SegmentRange[] }>(area: T): T => ({
    ...area,
    rings: area.rings.map(([start, end]) => [starts[start], starts[end]]),
  });
  const segments = new Uint32Array(ends.map((vertex) => numbers[vertex]).buffer);
  const { pointMarkers } = snapped;
  return {
    ...graph,
    points,
    ...attributesOf(snapped, kept.slice(inputCount)),
    pointMarkers: pointMarkers && Int32Array.from(kept, (point) => pointMarkers[point]),
    representatives,
    segments,
    ...curvesOfPieces(graph, { points, segments }, sources),
    segmentMarkers: graph.segmentMarkers && ofPieces(graph.segmentMarkers),
    looseSegments: starts[graph.looseSegments],
    segmentSources: graph.segmentSources ? ofPieces(graph.segmentSources) : sources,
    domain: {
      ...domain,
      outlines: domain.outlines.map(renumber),
      regions: domain.regions.map((region) => ('rings' in region ? renumber(region) : region)),
    },
  };
}
