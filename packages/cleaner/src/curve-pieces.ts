import { evaluate, nearestOnCurve, pieceBetween } from '@meshwright/curves/internal';
import type { Curve, PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import type { Place } from './geometry.js';

/** Where along a short curve its bulge is sampled. */
const SAMPLES = [1 / 8, 1 / 4, 1 / 2, 3 / 4, 7 / 8];

/** Places that mark how far the curves reach beyond their chords: some on them, and their inner control points. */
export function bulgesOf({ curves = [] }: PlanarGraph): Place[] {
  return curves.flatMap((curve) => {
    const places = SAMPLES.map((t) => evaluate(curve, t)).map(({ x, y }): Place => [x, y]);
    for (let i = 2; i + 2 < curve.points.length; i += 2) places.push([curve.points[i], curve.points[i + 1]]);
    return places;
  });
}

/** Infinity if the segment is straight. */
export function distanceToCurve({ curves, segmentCurves }: PlanarGraph, segment: number, [x, y]: Place): number {
  const curve = curves?.[segmentCurves?.[segment] ?? NONE];
  if (!curve) return Infinity;
  const foot = nearestOnCurve(curve, x, y);
  return Math.hypot(foot.x - x, foot.y - y);
}

/** Gives each piece of a chord the matching part of its curve. `sources` are the pieces' segments in `given`. */
export function curvesOfPieces(
  given: PlanarGraph,
  { points, segments }: Pick<PlanarGraph, 'points' | 'segments'>,
  sources: Int32Array,
): Pick<PlanarGraph, 'curves' | 'segmentCurves'> {
  const { curves: givenCurves, segmentCurves: givenIndices } = given;
  if (!givenCurves || !givenIndices) return {};
  const pointAt = (point: number): { x: number; y: number } => ({ x: points[2 * point], y: points[2 * point + 1] });
  const keyOf = (piece: number): number => {
    const [a, b] = [segments[2 * piece], segments[2 * piece + 1]];
    return Math.min(a, b) * points.length + Math.max(a, b);
  };
  const curves: Curve[] = [];
  // Pieces between the same two vertices are one edge of the mesh, so they follow one curve: the first.
  const curveOfEdge = new Map<number, number>();
  sources.forEach((source, piece) => {
    const [from, to] = [segments[2 * piece], segments[2 * piece + 1]];
    if (givenIndices[source] === NONE || from === to || curveOfEdge.has(keyOf(piece))) return;
    const curve = givenCurves[givenIndices[source]];
    const isWhole = from === given.segments[2 * source] && to === given.segments[2 * source + 1];
    curveOfEdge.set(keyOf(piece), curves.push(isWhole ? curve : pieceBetween(curve, pointAt(from), pointAt(to))) - 1);
  });
  return { curves, segmentCurves: sources.map((_, piece) => curveOfEdge.get(keyOf(piece)) ?? NONE) };
}
