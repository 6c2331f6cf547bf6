import { isCoordinate, refuseCoordinate } from '@meshwright/mesh-data/internal';
import type { Edge, Triangulation } from '@meshwright/triangle-edge';
import { firstEdge, next, NONE, previous, type Store, storeOf } from '@meshwright/triangle-edge/internal';
import { turn } from './vertex-predicates.js';
import { walk } from './walk.js';

/**
 * An edge of a triangle that holds the point, or undefined if none does.
 * For many queries on a finished mesh, `createLocator` in `@meshwright/analysis` is faster.
 */
export function locate(triangulation: Triangulation, x: number, y: number): Edge | undefined {
  const store = storeOf(triangulation);
  if (!isCoordinate(x)) refuseCoordinate('x', x);
  if (!isCoordinate(y)) refuseCoordinate('y', y);
  const spare = store.vertexCount;
  store.place(spare, x, y);
  const start = anyRealEdge(store);
  if (start === NONE) return undefined;
  // A walk needs a convex domain and triangles that are the right way round.
  if (store.stage === 'carved' || !store.isDelaunay) return search(store, spare);
  const found = walk(store, start, spare, true) as Edge;
  return found >= 0 && store.isReal(found) ? found : undefined;
}

export function anyRealEdge(store: Store): Edge {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (store.isReal(firstEdge(triangle))) return firstEdge(triangle);
  }
  return NONE;
}

function search(store: Store, vertex: number): Edge | undefined {
  const isBehind = (edge: Edge): boolean => turn(store, store.origin(edge), store.destination(edge), vertex) >= 0;
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (store.isReal(edge) && isBehind(edge) && isBehind(next(edge)) && isBehind(previous(edge))) return edge;
  }
  return undefined;
}
