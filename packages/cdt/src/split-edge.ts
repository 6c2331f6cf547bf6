import {
  type Edge,
  interpolateOnEdge,
  next,
  NONE,
  previous,
  type Side,
  split,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { canReach, placeOnPiece, splitAcrossSliver, warnIfOffCurve } from './curved/split-curved.js';
import { legalize } from './legalize.js';
import { turn } from './vertex-predicates.js';

export { CuspGuard } from './curved/cusp-guard.js';
export { fractionOnShell } from './curved/shell.js';

/** Places the spare vertex a fraction of the way from a to b, which are on the same segment or piece as this side. */
export function placeOnSegment(store: Store, side: Side, a: Vertex, b: Vertex, fraction: number): Vertex {
  const piece = store.subsegments.curveOf(side);
  return piece ? placeOnPiece(store, piece, a, b, fraction) : store.spare.placeBetween(a, b, fraction);
}

/**
 * Splits a subsegment a fraction of the way along, and returns the new vertex, or NONE if rounding leaves no room for
 * one. Adds the new triangles to `changed`.
 */
export function splitSubsegment(store: Store, edge: Edge, fraction: number, changed?: Edge[]): Vertex {
  const spare = placeOnSegment(store, ~store.link(edge), store.origin(edge), store.destination(edge), fraction);
  if (!canSplit(store, edge, spare)) return splitObstructed(store, edge, spare, fraction, changed);
  const vertex = store.spare.keep();
  splitAndLegalize(store, edge, vertex, changed);
  return vertex;
}

/** For a vertex that an apex cannot see. If a curve is out of reach altogether, its chord is split. */
function splitObstructed(store: Store, edge: Edge, spare: Vertex, fraction: number, changed?: Edge[]): Vertex {
  const piece = store.subsegments.curveOf(~store.link(edge));
  if (!piece) return NONE;
  if (canReach(store, edge, spare)) {
    splitAcrossSliver(store, edge, store.spare.keep(), changed);
    return spare;
  }
  const wanted = { x: store.x(spare), y: store.y(spare) };
  const onChord = store.spare.placeBetween(store.origin(edge), store.destination(edge), fraction);
  if (!canSplit(store, edge, onChord)) return NONE;
  splitAndLegalize(store, edge, store.spare.keep(), changed);
  warnIfOffCurve(store, onChord, piece, wanted);
  return onChord;
}

/** Whether a vertex that is on the edge only to within rounding can split it without inverting anything. */
export function canSplit(store: Store, edge: Edge, vertex: Vertex): boolean {
  const twin = store.twin(edge);
  return seesOtherEdges(store, edge, vertex) && (twin === NONE || seesOtherEdges(store, twin, vertex));
}

function seesOtherEdges(store: Store, edge: Edge, vertex: Vertex): boolean {
  const apex = store.apex(edge);
  return turn(store, store.destination(edge), apex, vertex) > 0 && turn(store, apex, store.origin(edge), vertex) > 0;
}

/** Splits an edge at an unused vertex and restores the Delaunay property. Adds the new triangles to `changed`. */
export function splitAndLegalize(store: Store, edge: Edge, vertex: Vertex, changed?: Edge[]): void {
  interpolateOnEdge(store, vertex, store.origin(edge), store.destination(edge));
  const half = split(store, edge, vertex);
  // The new spokes are suspects too, as rounding may have put the vertex outside an old circumcircle.
  const suspects = [next(edge), previous(edge), next(half)];
  changed?.push(edge, half);
  const twin = store.twin(half);
  if (twin !== NONE) {
    const twinHalf = store.twin(edge);
    suspects.push(next(twin), previous(twin), next(twinHalf));
    changed?.push(twin, twinHalf);
  }
  legalize(store, suspects, changed);
}
