import { placeOnSegment } from '@meshwright/cdt/internal';
import { angleAt, DEGREE, type Side, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

/** One side of a corner: a vertex on it, and any subsegment of the same segment or piece of a curve. */
export type Leg = [end: Vertex, side: Side];

/**
 * The angle between the tangents at an acute corner, in degrees. An arc's chord leans from its tangent twice as far as
 * the chord of its first half does. It places the spare vertex.
 */
export function angleBetweenTangents(store: Store, corner: Vertex, one: Leg, other: Leg): number {
  const turn = (from: Vertex, to: Vertex): number => angleAt(store, corner, from, to) / DEGREE;
  const leanOf = ([end, side]: Leg): number => 2 * turn(end, placeOnSegment(store, side, corner, end, 1 / 2));
  const betweenChords = turn(one[0], other[0]);
  return Math.sign(betweenChords) * (betweenChords + leanOf(other) - leanOf(one));
}
