import {
  type Edge,
  interpolateOnEdge,
  next,
  NONE,
  previous,
  split,
  type Store,
} from '@meshwright/triangle-edge/internal';
import { legalize } from './legalize.js';
import { turn } from './vertex-predicates.js';

/** Whether the spare vertex, which is on the edge only to within rounding, can split it without inverting anything. */
export function canSplit(store: Store, edge: Edge): boolean {
  const twin = store.twin(edge);
  return seesOtherEdges(store, edge) && (twin === NONE || seesOtherEdges(store, twin));
}

function seesOtherEdges(store: Store, edge: Edge): boolean {
  const apex = store.apex(edge);
  const spare = store.vertexCount;
  return turn(store, store.destination(edge), apex, spare) > 0 && turn(store, apex, store.origin(edge), spare) > 0;
}

/** Splits an edge at the spare vertex and restores the Delaunay property. Adds the new triangles to `changed`. */
export function splitAndLegalize(store: Store, edge: Edge, changed?: Edge[]): number {
  const vertex = store.addVertex();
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
  return vertex;
}
