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
import { legalize } from './legalize.js';
import { turn } from './vertex-predicates.js';

/** Places the spare vertex a fraction of the way from a to b, which are on the same segment as this side. */
export function placeOnSegment(store: Store, _side: Side, a: Vertex, b: Vertex, fraction: number): Vertex {
  return store.spare.placeBetween(a, b, fraction);
}

/**
 * Splits a subsegment a fraction of the way along, and returns the new vertex, or NONE if rounding leaves no room for
 * one. Adds the new triangles to `changed`.
 */
export function splitSubsegment(store: Store, edge: Edge, fraction: number, changed?: Edge[]): Vertex {
  const spare = placeOnSegment(store, ~store.link(edge), store.origin(edge), store.destination(edge), fraction);
  if (!canSplit(store, edge, spare)) return NONE;
  const vertex = store.spare.keep();
  splitAndLegalize(store, edge, vertex, changed);
  return vertex;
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
