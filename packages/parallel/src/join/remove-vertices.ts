import { ensureDelaunay, legalize, turn } from '@meshwright/cdt/internal';
import { collapse, type Edge, next, previous, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

/**
 * Merges each vertex, which must be on no subsegment, into a neighbour that sees all of its star. The rare one that has no
 * such neighbour stays. Returns how many went. `removePoint` takes ten times as long, as it prepares to be undone.
 */
export function removeVertices(store: Store, vertices: Vertex[]): number {
  ensureDelaunay(store);
  return vertices.filter((vertex) => remove(store, vertex)).length;
}

function remove(store: Store, vertex: Vertex): boolean {
  const spokes = [store.edgeFrom[vertex] as Edge];
  for (let spoke = store.twin(previous(spokes[0])); spoke !== spokes[0]; spoke = store.twin(previous(spoke))) {
    spokes.push(spoke);
  }
  const along = spokes.find((spoke) => seesStar(store, store.destination(spoke), spokes));
  if (along === undefined) return false;
  collapse(store, along);
  const suspects: Edge[] = [];
  for (const spoke of spokes) if (!store.isFreed(spoke)) suspects.push(spoke, next(spoke), previous(spoke));
  legalize(store, suspects);
  return true;
}

function seesStar(store: Store, corner: Vertex, spokes: Edge[]): boolean {
  return spokes.every((spoke) => {
    const a = store.destination(spoke);
    const b = store.apex(spoke);
    return a === corner || b === corner || turn(store, a, b, corner) > 0;
  });
}
