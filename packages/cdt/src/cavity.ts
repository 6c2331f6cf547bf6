import { type Edge, GHOST, type Link, next, previous, type Store } from '@meshwright/triangle-edge/internal';
import { isBetween, isInCircle, turn } from './vertex-predicates.js';

/**
 * Bowyer-Watson insertion in two steps, so that a vertex can be judged before anything changes.
 * The cavity is the triangles whose circumcircles hold the vertex and that no subsegment hides from it.
 */
export class Cavity {
  /** How many edges the rim has. */
  size = 0;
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

  /** Finds the cavity, from the triangle that holds the vertex. They form a tree, so none is met twice. */
  open(vertex: number, start: Edge): void {
    const { store, corners, links, triangles, pending } = this;
    let size = 0;
    let found = 0;
    let depth = 0;
    triangles[found++] = start;
    pending[depth++] = previous(start);
    pending[depth++] = next(start);
    for (let edge = start; ;) {
      const link = store.link(edge);
      if (link >= 0 && conflicts(store, link as Edge, vertex)) {
        triangles[found++] = link as Edge;
        pending[depth++] = previous(link as Edge);
        edge = next(link as Edge);
        continue;
      }
      corners[size] = store.origin(edge);
      links[size++] = link;
      if (depth === 0) break;
      edge = pending[--depth];
    }
    corners[size] = corners[0];
    this.size = size;
  }

  /** Replaces the open cavity by a fan of triangles around the vertex. */
  fill(vertex: number): void {
    const { store, corners, links, triangles, size } = this;
    const zone = store.zone(triangles[0]);
    triangles[size - 2] = store.addTriangle();
    triangles[size - 1] = store.addTriangle();
    let last = triangles[size - 1];
    for (let i = 0; i < size; i++) {
      const edge = (triangles[i] = store.fanTriangle(triangles[i], corners[i], corners[i + 1], vertex, last));
      store.attach(edge, links[i]);
      store.setZone(edge, zone);
      last = edge;
    }
    store.edgeFrom[vertex] = previous(last);
  }
}

function conflicts(store: Store, edge: Edge, vertex: number): boolean {
  const a = store.origin(edge);
  const b = store.destination(edge);
  const c = store.apex(edge);
  return (a | b | c) >= 0 ? isInCircle(store, a, b, c, vertex) : conflictsWithGhost(store, edge, vertex);
}

/** A ghost triangle's circumcircle is the open half-plane beyond its hull edge, and the inside of that edge. */
function conflictsWithGhost(store: Store, edge: Edge, vertex: number): boolean {
  while (store.apex(edge) !== GHOST) edge = next(edge);
  const a = store.origin(edge);
  const b = store.destination(edge);
  const side = turn(store, a, b, vertex);
  return side > 0 || (side === 0 && isBetween(store, vertex, a, b));
}
