import type { Curve, PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { distanceBetween, withEnds } from '../bezier.js';
import { attributesOf } from './attributes.js';
import type { Joint, Piece } from './piece.js';
import type { Sketch } from './sketch.js';

/** The graph with a segment for each piece. The sketch's points keep their numbers, and added ones follow. */
export function assemble(graph: PlanarGraph, sketch: Sketch, pieces: Piece[][]): PlanarGraph {
  const { joints, strokes } = sketch;
  const numbers = new Map(joints.map((joint, point) => [joint, point]));
  const numberOf = (joint: Joint): number => {
    const named = numbers.has(joint) ? joint : joint.leader;
    if (!numbers.has(named)) numbers.set(named, numbers.size);
    return numbers.get(named) as number;
  };
  const segments: number[] = [];
  const sources: number[] = [];
  const segmentCurves: number[] = [];
  const curves: Curve[] = [];
  const ranges: SegmentRange[] = [];
  const { order, looseCount } = looseFirst(graph, sketch);
  for (const source of order) {
    const first = sources.length;
    const drawn = pieces[source].filter(({ from, to }) => from.leader !== to.leader);
    let start = numberOf(strokes[source].from);
    for (const piece of drawn.length > 0 ? drawn : pieces[source].slice(0, 1)) {
      const end = numberOf(piece === drawn.at(-1) || drawn.length === 0 ? strokes[source].to : piece.to);
      const [from, to] = [piece.from.leader, piece.to.leader];
      const isCurved = !piece.isStraight && distanceBetween(from, to) > 0;
      segments.push(start, end);
      sources.push(source);
      segmentCurves.push(isCurved ? curves.push(withEnds(piece.curve, from, to)) - 1 : -1);
      start = end;
    }
    ranges[source] = [first, sources.length];
  }

  const renumbered = ([start, end]: SegmentRange): SegmentRange =>
    start < end ? [ranges[start][0], ranges[end - 1][1]] : [0, 0];
  const points = new Float64Array(2 * numbers.size);
  for (const [{ leader }, point] of numbers) points.set([leader.x, leader.y], 2 * point);
  const hasMarkers = graph.segmentMarkers !== undefined || strokes.some(({ marker }) => marker !== 0);
  const { pointMarkers } = graph;
  const divided: PlanarGraph = {
    ...graph,
    points,
    pointMarkers: pointMarkers && Int32Array.from({ length: numbers.size }, (_, point) => pointMarkers[point] ?? 0),
    segments: Uint32Array.from(segments),
    segmentMarkers: hasMarkers ? Int32Array.from(sources, (source) => strokes[source].marker) : undefined,
    looseSegments: looseCount > 0 ? ranges[order[looseCount - 1]][1] : 0,
    ...(sources.some((source, segment) => source !== segment) && { segmentSources: Int32Array.from(sources) }),
    ...(curves.length > 0 && { curves, segmentCurves: Int32Array.from(segmentCurves) }),
    domain: {
      outlines: sketch.outlines.map((outline) => ({ ...outline, rings: outline.rings.map(renumbered) })),
      holes: graph.domain.holes.slice(),
      regions: graph.domain.regions.map((region) =>
        'rings' in region ? { ...region, rings: region.rings.map(renumbered) } : region,
      ),
    },
  };
  return { ...divided, ...attributesOf(graph, divided) };
}

/** A graph lists the segments that belong to no ring first. */
function looseFirst(
  { looseSegments }: PlanarGraph,
  { strokes, breakLines }: Sketch,
): { order: number[]; looseCount: number } {
  const isLoose = new Uint8Array(strokes.length).fill(1, 0, looseSegments);
  for (const [start, end] of breakLines) isLoose.fill(1, start, end);
  const all = [...strokes.keys()];
  const loose = all.filter((stroke) => isLoose[stroke]);
  return { order: [...loose, ...all.filter((stroke) => !isLoose[stroke])], looseCount: loose.length };
}
