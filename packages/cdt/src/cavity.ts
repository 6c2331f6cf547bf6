import { filteredInCircle } from '@meshwright/predicates/internal';
import {
  type Edge,
  Fan,
  GHOST,
  next as nextEdge,
  previous as previousEdge,
  type Store,
} from '@meshwright/triangle-edge/internal';
import { isBetween, isInCircle, turn } from './vertex-predicates.js';

// V8 reads an imported binding afresh at each use, but folds a local constant into the code.
const inCircle = filteredInCircle;
const next = nextEdge;
const previous = previousEdge;

/** From an edge's slot to its link's. */
const LINK = 4;

/**
 * Bowyer-Watson insertion in two steps, so that a vertex can be judged before anything changes.
 * The cavity is the triangles whose circumcircles hold the vertex and that no subsegment hides from it.
 */
export class Cavity extends Fan {
  meetsSubsegment = false;
  private readonly store: Store;

  constructor(store: Store) {
    super();
    this.store = store;
  }

  /**
   * Finds the cavity, from any triangle whose circumcircle holds the vertex. Such a triangle has at most one edge with
   * the vertex beyond it, so they form a tree and none is met twice. If a subsegment hides the vertex from the start,
   * that subsegment is on the rim, with the vertex beyond it.
   *
   * This is the hottest loop of all, so it reads the store's arrays directly.
   */
  open(vertex: number, start: Edge): void {
    const { store, lanes } = this;
    const { slots, xy } = store;
    const x = xy[vertex << 1];
    const y = xy[(vertex << 1) | 1];
    // Cursors in the lanes: the next corner and its link, the last triangle found, the top of a stack of edges to try.
    let rim = 0;
    let found = 2;
    let pending = 7;
    let allLinks = 0;
    lanes[found] = start;
    lanes[3] = previous(start);
    lanes[7] = next(start);
    for (let edge = start; ;) {
      const origin = slots[edge];
      const twin = slots[edge | LINK] as Edge;
      if (twin >= 0) {
        // The neighbour is a, b, c, each as its place in `xy`.
        const last = previous(twin);
        const a = slots[twin] << 1;
        const b = origin << 1;
        const c = slots[last] << 1;
        const inside =
          (a | b | c) < 0 ? 0 : inCircle(xy[a] - x, xy[a | 1] - y, xy[b] - x, xy[b | 1] - y, xy[c] - x, xy[c | 1] - y);
        if (inside > 0 || (inside === 0 && conflictsExactly(store, twin, vertex))) {
          if (found + 16 >= lanes.length) return this.reopenLarger(vertex, start);
          lanes[(found += 4)] = twin;
          lanes[(pending += 4)] = last;
          edge = next(twin);
          continue;
        }
      }
      allLinks |= twin;
      lanes[rim] = origin;
      lanes[rim | 1] = twin;
      rim += 4;
      if (pending < 0) break;
      edge = lanes[pending] as Edge;
      pending -= 4;
    }
    lanes[rim] = lanes[0];
    this.size = rim >> 2;
    this.meetsSubsegment = allLinks < 0;
  }

  /** Replaces the open cavity by a fan of triangles around the vertex. */
  fill(vertex: number): void {
    this.store.makeFan(vertex, this);
  }

  private reopenLarger(vertex: number, start: Edge): void {
    this.grow();
    this.open(vertex, start);
  }
}

function conflictsExactly(store: Store, edge: Edge, vertex: number): boolean {
  if (store.isReal(edge))
    return isInCircle(store, store.origin(edge), store.destination(edge), store.apex(edge), vertex);
  // A ghost triangle's circumcircle is the open half-plane beyond its hull edge, and the inside of that edge.
  while (store.apex(edge) !== GHOST) edge = next(edge);
  const a = store.origin(edge);
  const b = store.destination(edge);
  const side = turn(store, a, b, vertex);
  return side > 0 || (side === 0 && isBetween(store, vertex, a, b));
}
