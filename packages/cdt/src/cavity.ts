import { filteredInCircle, filteredOrientation } from '@meshwright/predicates/internal';
import {
  type Edge,
  GHOST,
  type Link,
  next as nextEdge,
  previous as previousEdge,
  type Store,
} from '@meshwright/triangle-edge/internal';
import { isBetween, isInCircle, turn } from './vertex-predicates.js';

// V8 reads an imported binding afresh at each use, but folds a local constant into the code.
const inCircle = filteredInCircle;
const orientation = filteredOrientation;
const next = nextEdge;
const previous = previousEdge;

/** From an edge's slot to its link's. */
const LINK = 4;

/**
 * Bowyer-Watson insertion in two steps, so that a vertex can be judged before anything changes.
 * The cavity is the triangles whose circumcircles hold the vertex and that no subsegment hides from it.
 */
export class Cavity {
  /** How many edges the rim has. */
  size = 0;
  meetsSubsegment = false;
  /** The rim's vertices, counterclockwise, with the first repeated at the end. */
  readonly corners: number[] = [];
  /** What is beyond the rim edge that leaves each corner. */
  readonly links: Link[] = [];
  /** The `size - 2` triangles of the cavity; after `fill`, the `size` that replace them, each by its rim edge. */
  readonly triangles: Edge[] = [];
  private readonly pending: Edge[] = [];
  private readonly store: Store;

  constructor(store: Store) {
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
    const { store, corners, links, triangles, pending } = this;
    const { slots, xy } = store;
    const x = xy[vertex << 1];
    const y = xy[(vertex << 1) | 1];
    let size = 0;
    let allLinks = 0;
    let found = 1;
    let depth = 2;
    triangles[0] = start;
    pending[0] = previous(start);
    pending[1] = next(start);
    for (let edge = start; ;) {
      const origin = slots[edge];
      const twin = slots[edge | LINK] as Edge;
      if (twin >= 0) {
        // The neighbour is a, b, c, each as its place in `xy`.
        const last = previous(twin);
        const a = slots[twin] << 1;
        const b = origin << 1;
        const c = slots[last] << 1;
        let inside: number;
        if ((a | b | c) >= 0) {
          inside = inCircle(xy[a] - x, xy[a | 1] - y, xy[b] - x, xy[b | 1] - y, xy[c] - x, xy[c | 1] - y);
        } else {
          const from = c < 0 ? a : a < 0 ? b : c;
          const to = c < 0 ? b : a < 0 ? c : a;
          inside = orientation(xy[from] - x, xy[from | 1] - y, xy[to] - x, xy[to | 1] - y);
        }
        if (inside > 0 || (inside === 0 && conflictsExactly(store, twin, vertex))) {
          triangles[found++] = twin;
          pending[depth++] = last;
          edge = next(twin);
          continue;
        }
      }
      allLinks |= twin;
      corners[size] = origin;
      links[size++] = twin;
      if (depth === 0) break;
      edge = pending[--depth];
    }
    this.meetsSubsegment = allLinks < 0;
    corners[size] = corners[0];
    this.size = size;
  }

  /** Replaces the open cavity by a fan of triangles around the vertex. */
  fill(vertex: number): void {
    this.store.makeFan(vertex, this.size, this.corners, this.links, this.triangles);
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
