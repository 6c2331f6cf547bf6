import type { PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { curvesOfPieces } from './curve-pieces.js';
import { fractionAlong } from './geometry.js';
import type { Pieces } from './network.js';
import type { Snapped } from './snap.js';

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

  const { starts, ends } = withSomePiece(snapped);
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
    attributes: attributesOf(snapped, kept.slice(inputCount)),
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

/** With no segment at all, the whole hull would be meshed. So if all have vanished, the first stays, of no length. */
function withSomePiece({ graph, leaders, pieces }: Snapped): Pick<Pieces, 'starts' | 'ends'> {
  if (pieces.ends.length > 0 || graph.segments.length === 0) return pieces;
  const vertex = leaders[graph.segments[0]];
  return { starts: pieces.starts.map((_, segment) => Math.min(1, segment)), ends: Int32Array.of(vertex, vertex) };
}

/** An added point gets the values that its segment has there. */
function attributesOf({ graph, xy, hosts }: Snapped, added: number[]): Float64Array {
  const inputCount = graph.points.length / 2;
  const width = graph.attributes.length / inputCount;
  const attributes = new Float64Array(width * (inputCount + added.length));
  attributes.set(graph.attributes);
  added.forEach((point, i) => {
    const host = hosts[point - inputCount];
    const [a, b] = [graph.segments[2 * host], graph.segments[2 * host + 1]];
    const fraction = fractionAlong(xy, point, a, b);
    for (let k = 0; k < width; k++) {
      const base = attributes[width * a + k];
      attributes[width * (inputCount + i) + k] = base + fraction * (attributes[width * b + k] - base);
    }
  });
  return attributes;
}
