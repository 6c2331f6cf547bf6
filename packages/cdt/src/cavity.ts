import { filteredInCircle } from '@meshwright/predicates/internal';
import {
  type Edge,
  Fan,
  Lane,
  makeFan,
  next,
  previous,
  Slot,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { isBetween, isInCircle, turn } from './vertex-predicates.js';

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
  open(vertex: Vertex, start: Edge): void {
    const { store, lanes } = this;
    const { slots, xy } = store;
    const x = xy[vertex << 1];
    const y = xy[(vertex << 1) | 1];
    // Cursors in the lanes: the next corner and its link, the last triangle found, the top of a stack of edges to try.
    let rim: number = Lane.Corner;
    let found: number = Lane.Triangle;
    let pending = Lane.Count + Lane.Scratch;
    let allLinks = 0;
    lanes[found] = start;
    lanes[Lane.Scratch] = previous(start);
    lanes[pending] = next(start);
    for (let edge = start; ;) {
      const origin = slots[edge];
      const twin = slots[edge | Slot.Link] as Edge;
      if (twin >= 0) {
        // The neighbour is a, b, c, each as its place in `xy`.
        const last = previous(twin);
        const a = slots[twin] << 1;
        const b = origin << 1;
        const c = slots[last] << 1;
        let conflicts: boolean;
        if ((a | b | c) >= 0) {
          const inside = filteredInCircle(xy[a] - x, xy[a | 1] - y, xy[b] - x, xy[b | 1] - y, xy[c] - x, xy[c | 1] - y);
          conflicts = inside > 0 || (inside === 0 && isInCircle(store, a >> 1, origin, c >> 1, vertex));
        } else conflicts = isInGhostCircle(store, a >> 1, origin, c >> 1, vertex);
        if (conflicts) {
          if (found + 4 * Lane.Count >= lanes.length) return this.reopenLarger(vertex, start);
          lanes[(found += Lane.Count)] = twin;
          lanes[(pending += Lane.Count)] = last;
          edge = next(twin);
          continue;
        }
      }
      allLinks |= twin;
      lanes[rim] = origin;
      lanes[rim | Lane.Link] = twin;
      rim += Lane.Count;
      if (pending < 0) break;
      edge = lanes[pending] as Edge;
      pending -= Lane.Count;
    }
    lanes[rim] = lanes[Lane.Corner];
    this.size = rim >> 2;
    this.meetsSubsegment = allLinks < 0;
  }

  /** Replaces the open cavity by a fan of triangles around the vertex. */
  fill(vertex: Vertex): void {
    makeFan(this.store, vertex, this);
  }

  private reopenLarger(vertex: Vertex, start: Edge): void {
    this.grow();
    this.open(vertex, start);
  }
}

/** A ghost triangle's circumcircle is the open half-plane beyond its hull edge, and the inside of that edge. */
function isInGhostCircle(store: Store, a: Vertex, b: Vertex, c: Vertex, vertex: Vertex): boolean {
  const from = c < 0 ? a : a < 0 ? b : c;
  const to = c < 0 ? b : a < 0 ? c : a;
  const side = turn(store, from, to, vertex);
  return side > 0 || (side === 0 && isBetween(store, vertex, from, to));
}
