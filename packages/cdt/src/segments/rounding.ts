// A vertex that misses a segment by a few rounding steps was meant to be on it, as on the sides of rotated parts.
// The sliver between them could never be refined away, and as a gap it would part what touches.

import { orientation } from '@meshwright/predicates';
import {
  ADDED,
  constrain,
  cross,
  type Edge,
  GHOST,
  next,
  NONE,
  previous,
  roundingStep,
  type Segment,
  type Side,
  type Store,
  touchSides,
  unconstrain,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { legalize } from '../legalize.js';
import { isNearerTo } from '../vertex-predicates.js';

/** In rounding steps of a segment's coordinates: a vertex this near it lies on it. */
export const ON_SEGMENT = 16;

/** A part of a segment. Its ends are on that segment to within rounding. */
export interface Piece {
  from: Vertex;
  to: Vertex;
  segment: Segment;
}

/** The ends of the segment as it was given. What the mesher added is known only by its pieces. */
export function lineOf({ subsegments: { segments } }: Store, { from, to, segment }: Piece): [Vertex, Vertex] {
  return segment === ADDED ? [from, to] : [segments.from(segment), segments.to(segment)];
}

/** How many rounding steps a vertex is from the line through a and b. */
export function stepsOff(store: Store, vertex: Vertex, a: Vertex, b: Vertex): number {
  const area = Math.abs(orientation(store.x(a), store.y(a), store.x(b), store.y(b), store.x(vertex), store.y(vertex)));
  const length = Math.hypot(store.x(b) - store.x(a), store.y(b) - store.y(a));
  return area === 0 ? 0 : Math.min(Number.MAX_VALUE, area / length / roundingStep(store, a, b));
}

/** Whether a vertex is nearer to both a and b than they are to each other. A way through it has shorter pieces. */
export function isInLune(store: Store, vertex: Vertex, a: Vertex, b: Vertex): boolean {
  return isNearerTo(store, a, vertex, b) && isNearerTo(store, b, vertex, a);
}

export function liesOnPiece(store: Store, vertex: Vertex, piece: Piece): boolean {
  return (
    stepsOff(store, vertex, ...lineOf(store, piece)) <= ON_SEGMENT && isInLune(store, vertex, piece.from, piece.to)
  );
}

/** Whether a vertex lies on a straight subsegment, by any of the segments along it as they were given. */
export function liesOnSubsegment(store: Store, vertex: Vertex, edge: Edge): boolean {
  const from = store.origin(edge);
  const to = store.destination(edge);
  // Most vertices are far off. The margin allows for how far the subsegment itself may be from its segments.
  const length = Math.abs(store.x(to) - store.x(from)) + Math.abs(store.y(to) - store.y(from));
  const reach = 8 * ON_SEGMENT * Number.EPSILON * store.largestCoordinate;
  if (Math.abs(cross(store, from, to, vertex)) > reach * length) return false;
  const side = ~store.link(edge);
  if (store.subsegments.curveOf(side)) return false;
  const segments = store.subsegments.segmentsAlong(side);
  return (segments.length > 0 ? segments : [ADDED]).some((segment) =>
    liesOnPiece(store, vertex, { from, to, segment }),
  );
}

/** Leads the subsegments from this side on through the vertices that lie on them. Each gives way to shorter ones. */
export function pickUpVertices(store: Store, firstSide: Side): void {
  // New subsegments are appended, so they get their turn.
  for (let side = firstSide; side < store.subsegments.sideCount; side++) pickUpApex(store, side);
}

export function pickUpApex(store: Store, side: Side): void {
  const { subsegments } = store;
  const edge = subsegments.edge(side);
  if (edge === NONE || store.apex(edge) === GHOST || !liesOnSubsegment(store, store.apex(edge), edge)) return;
  if (subsegments.isBoundary(side)) return;
  const outerSides = [next(edge), previous(edge)].map((other) => constrain(store, other) ^ 1);
  for (const outerSide of outerSides) touchSides(store, outerSide);
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    for (const outerSide of outerSides) subsegments.copyUse(use, side, outerSide);
  }
  // The sliver is now on the segment's other side.
  store.setZone(edge, store.zone(store.twin(edge)));
  unconstrain(store, edge);
  legalize(store, [edge]);
  // Subsegments that were there before may have had their turn, which was without these segments.
  for (const outerSide of outerSides)
    if (outerSide < side) for (const again of [outerSide, outerSide ^ 1]) pickUpApex(store, again);
}
