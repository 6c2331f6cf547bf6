// A vertex that misses a segment by a few rounding steps was meant to be on it, as on the sides of rotated parts.
// The sliver between them could never be refined away, and as a gap it would part what touches.

import { orientation } from '@meshwright/predicates';
import {
  ADDED,
  constrain,
  type Edge,
  flip,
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
import { isNearerTo, turn } from '../vertex-predicates.js';

/** In rounding steps of a segment's coordinates: a vertex this near it lies on it. */
export const ON_SEGMENT = 16;
/** In rounding steps: beside a triangle that is thicker, no vertex is looked for. */
const THIN = 2 ** 16;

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
  const [from, to] = [store.origin(edge), store.destination(edge)];
  const side = ~store.link(edge);
  if (store.subsegments.curveOf(side)) return false;
  const segments = store.subsegments.segmentsAlong(side);
  return (segments.length > 0 ? segments : [ADDED]).some((segment) =>
    liesOnPiece(store, vertex, { from, to, segment }),
  );
}

/** Leads these subsegments, and any that this changes, through the vertices that lie on them. Empties `sides`. */
export function pickUpVertices(store: Store, sides: Side[]): void {
  const { subsegments } = store;
  // It ends, as each subsegment gives way to two shorter ones.
  while (sides.length > 0) {
    const side = sides.pop() as Side;
    if (!hasThinTriangle(store, side) || subsegments.isBoundary(side)) continue;
    const suspects: Edge[] = [];
    const base = subsegments.edge(side);
    if (!liesOnSubsegment(store, store.apex(base), base) && !uncoverVertex(store, base, suspects)) continue;
    for (const changed of leadThroughApex(store, subsegments.edge(side), suspects)) {
      for (const edge of [changed, next(changed), previous(changed)]) {
        if (store.isSubsegment(edge)) sides.push(~store.link(edge), ~store.link(edge) ^ 1);
      }
    }
  }
}

/** Whether a vertex may lie on the subsegment from this side. Every side is put to this test, so it is kept quick. */
export function hasThinTriangle(store: Store, side: Side): boolean {
  const edge = store.subsegments.edge(side);
  if (edge < 0) return false;
  const { xy } = store;
  const from = store.origin(edge) << 1;
  const to = store.destination(edge) << 1;
  const apex = store.apex(edge) << 1;
  if (apex < 0) return false;
  const dx = xy[to] - xy[from];
  const dy = xy[to | 1] - xy[from | 1];
  const aside = dx * (xy[apex | 1] - xy[from | 1]) - dy * (xy[apex] - xy[from]);
  return aside <= THIN * Number.EPSILON * store.largestCoordinate * (Math.abs(dx) + Math.abs(dy));
}

/**
 * A vertex near an end of a subsegment can lie on it although the apex, which is nearer the middle, is too far off.
 * If the next triangle has such a vertex, a flip makes it the apex. Adds the edges that this puts in doubt to `suspects`.
 */
function uncoverVertex(store: Store, base: Edge, suspects: Edge[]): boolean {
  for (const edge of [next(base), previous(base)]) {
    if (store.isSubsegment(edge)) continue;
    const twin = store.twin(edge);
    const [a, b, c, d] = [store.origin(edge), store.destination(edge), store.apex(edge), store.apex(twin)];
    if (d === GHOST || !liesOnSubsegment(store, d, base) || turn(store, c, a, d) <= 0 || turn(store, d, b, c) <= 0) {
      continue;
    }
    flip(store, edge);
    suspects.push(edge, next(edge), previous(edge), twin, next(twin), previous(twin));
    return true;
  }
  return false;
}

/** Moves the segments along an inner subsegment onto its triangle's other two edges. Returns the changed triangles. */
export function leadThroughApex(store: Store, edge: Edge, suspects: Edge[] = []): Edge[] {
  const { subsegments } = store;
  const side = ~store.link(edge);
  for (const other of [next(edge), previous(edge)]) {
    const outerSide = constrain(store, other) ^ 1;
    touchSides(store, outerSide);
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      subsegments.copyUse(use, side, outerSide);
    }
  }
  // The sliver is now on the segments' other side.
  store.setZone(edge, store.zone(store.twin(edge)));
  unconstrain(store, edge);
  suspects.push(edge);
  const changed = suspects.slice();
  legalize(store, suspects, changed);
  return changed;
}
