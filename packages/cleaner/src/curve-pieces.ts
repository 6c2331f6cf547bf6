import { pieceBetween } from '@meshwright/curves/internal';
import type { Curve, PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';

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
