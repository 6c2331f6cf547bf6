import { constrain } from './constrain.js';
import { type Edge, firstEdge, next, NONE } from './edge.js';
import { type Store } from './store.js';

/** Removes the ghost triangles and closes the hull with subsegments. */
export function seal(store: Store): void {
  if (store.stage !== 'open') return;
  store.stage = 'sealed';
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    let edge = firstEdge(triangle);
    if (store.isReal(edge) || store.isFreed(edge)) continue;
    while (store.apex(edge) >= 0) edge = next(edge);
    const hullEdge = store.twin(edge);
    store.edgeFrom[store.origin(hullEdge)] = hullEdge;
    store.subsegments.setEdge(constrain(store, edge), NONE);
    store.freeTriangle(edge);
  }
}

/** Removes from a sealed store each triangle whose zone is NONE. They must make up whole segment-bounded areas. */
export function removeTriangles(store: Store): void {
  const { edgeFrom, subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    const edge = subsegments.edge(side);
    if (edge >= 0 && store.zone(edge) < 0) subsegments.setEdge(side, NONE);
  }
  for (let vertex = 0; vertex < store.vertexCount; vertex++) edgeFrom[vertex] = NONE;
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (store.isFreed(edge)) continue;
    if (store.zone(edge) < 0) {
      store.freeTriangle(edge);
      continue;
    }
    edgeFrom[store.origin(edge)] = edge;
    edgeFrom[store.origin((edge | 1) as Edge)] = edge | 1;
    edgeFrom[store.origin((edge | 2) as Edge)] = edge | 2;
  }
}
