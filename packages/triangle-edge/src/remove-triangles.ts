import { constrain } from './constrain.js';
import { type Edge, firstEdge, next, NONE } from './edge.js';
import { type Store } from './store.js';

/** Removes the ghost triangles and closes the hull with subsegments. */
export function seal(store: Store): void {
  if (store.stage !== 'open') return;
  store.stage = 'sealed';
  for (const ghost of ghostsOf(store)) {
    const hullEdge = store.twin(ghost);
    store.edgeFrom[store.origin(hullEdge)] = hullEdge;
    store.subsegments.setEdge(constrain(store, ghost), NONE);
    store.freeTriangle(ghost);
  }
}

/** Each by its edge on the hull. */
function ghostsOf(store: Store): Edge[] {
  const isGhost = (edge: Edge): boolean => !store.isReal(edge) && !store.isFreed(edge);
  let triangle = 0;
  while (triangle < store.triangleCount && !isGhost(firstEdge(triangle))) triangle++;
  if (triangle === store.triangleCount) return [];
  let ghost = firstEdge(triangle);
  while (store.apex(ghost) >= 0) ghost = next(ghost);
  const ghosts = [ghost];
  while ((ghost = next(store.twin(next(ghost)))) !== ghosts[0]) ghosts.push(ghost);
  return ghosts;
}

/** Removes from a sealed store each triangle whose zone is NONE. They must make up whole segment-bounded areas. */
export function removeUnzoned(store: Store): void {
  store.pinches = undefined;
  store.layout++;
  const { edgeFrom, subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    const edge = subsegments.edge(side);
    if (edge >= 0 && store.zone(edge) < 0) subsegments.setEdge(side, NONE);
  }
  edgeFrom.fill(NONE, 0, store.vertexCount);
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
