import { constrain } from './constrain.js';
import { type Edge, firstEdge, next, NONE, previous } from './edge.js';
import { GHOST, type Store } from './store.js';

/** Removes the ghost triangles and closes the hull with subsegments. */
export function seal(store: Store): void {
  if (store.stage !== 'open') return;
  store.stage = 'sealed';
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    let edge = firstEdge(triangle);
    if (store.isReal(edge) || store.isFreed(edge)) continue;
    while (store.apex(edge) !== GHOST) edge = next(edge);
    const hullEdge = store.twin(edge);
    store.edgeFrom[store.origin(hullEdge)] = hullEdge;
    store.subsegments.setEdge(constrain(store, edge), NONE);
    store.freeTriangle(edge);
  }
}

/** Removes whole segment-bounded areas from a sealed store. */
export function removeTriangles(store: Store, isRemoved: (triangle: number) => boolean): void {
  store.edgeFrom.fill(NONE, 0, store.vertexCount);
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (store.isFreed(edge)) continue;
    if (isRemoved(triangle)) removeTriangle(store, edge);
    else store.setCorners(edge, store.origin(edge), store.destination(edge), store.apex(edge));
  }
}

/** Leaves its subsegments bare on this side. The caller sees to `edgeFrom`. */
export function removeTriangle(store: Store, edge: Edge): void {
  detach(store, edge);
  detach(store, next(edge));
  detach(store, previous(edge));
  store.freeTriangle(edge);
}

function detach(store: Store, edge: Edge): void {
  if (store.isSubsegment(edge)) store.subsegments.setEdge(~store.link(edge), NONE);
}
