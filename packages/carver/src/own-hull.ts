import { SegmentInserter, turn } from '@meshwright/cdt/internal';
import { ADDED, Kind, kindOf, NONE, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

/** Regions' points add nothing to the domain. So where that is a hull, segments go around the other points. */
export function encloseOwnPoints(store: Store): void {
  const own: Vertex[] = [];
  for (let vertex = 0; vertex < store.vertexCount; vertex++) {
    const kind = kindOf(store, vertex);
    if (store.edgeFrom[vertex] !== NONE && kind !== Kind.OfRegion && kind !== Kind.Crossing) own.push(vertex);
  }
  own.sort((a, b) => store.x(a) - store.x(b) || store.y(a) - store.y(b));
  const inserter = new SegmentInserter(store);
  inserter.begin();
  for (const chain of [lowerHull(store, own), lowerHull(store, own.reverse())]) {
    for (let i = 1; i < chain.length; i++) {
      inserter.add(store.subsegments.segments.add(chain[i - 1], chain[i], 0, ADDED));
    }
  }
  inserter.finish();
}

/** Andrew's monotone chain. */
function lowerHull(store: Store, sorted: Vertex[]): Vertex[] {
  const chain: Vertex[] = [];
  for (const vertex of sorted) {
    while (chain.length > 1 && turn(store, chain[chain.length - 2], chain[chain.length - 1], vertex) < 0) chain.pop();
    chain.push(vertex);
  }
  return chain;
}
