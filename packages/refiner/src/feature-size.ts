import {
  cross,
  distance,
  dot,
  type Edge,
  firstEdge,
  float64s,
  grown,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
} from '@meshwright/triangle-edge/internal';
import type { Runs } from './runs.js';

/**
 * An upper estimate of the local feature size at each vertex: how small the input and the size bounds make the mesh
 * there. Edges far below it are the work of an angle bound that is not converging.
 */
export class FeatureSize {
  private readonly store: Store;
  private readonly runs: Runs;
  private sizes: Float64Array;

  constructor(store: Store, runs: Runs) {
    this.store = store;
    this.runs = runs;
    const sizes = (this.sizes = float64s(store.edgeFrom.length).fill(Infinity, 0, store.vertexCount));
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const first = firstEdge(triangle);
      if (!store.isReal(first)) continue;
      // Each inner edge is met from both ends.
      for (let k = 0, b = store.origin(first); k < 3; k++) {
        const a = store.origin((first + 2 - k) as Edge);
        sizes[a] = Math.min(sizes[a], squaredDistance(store, a, b));
        b = a;
      }
    }
    for (let side = 0; side < store.subsegments.sideCount; side++) {
      const edge = store.subsegments.edge(side);
      if (edge < 0) continue;
      const a = store.origin(edge);
      const b = store.destination(edge);
      const c = store.apex(edge);
      const squared = squaredDistance(store, a, b);
      sizes[b] = Math.min(sizes[b], squared);
      if (dot(store, c, a, b) < 0) sizes[c] = Math.min(sizes[c], cross(store, a, b, c) ** 2 / squared || 0);
    }
    for (let vertex = 0; vertex < store.vertexCount; vertex++) sizes[vertex] = Math.sqrt(sizes[vertex]);
  }

  ofVertex(vertex: number): number {
    return this.sizes[vertex];
  }

  ofEdge(edge: Edge): number {
    return Math.min(this.sizes[this.store.origin(edge)], this.sizes[this.store.destination(edge)]);
  }

  /** For a vertex about to be inserted for the triangle on this shortest edge. */
  noteInsertion(vertex: number, shortest: Edge, isForSize: boolean): void {
    const reach = distance(this.store, vertex, this.store.origin(shortest));
    this.set(vertex, isForSize ? reach : reach + this.ofEdge(shortest));
  }

  /** For a vertex that has just split a subsegment. */
  noteSplit(vertex: number, isForSize: boolean): void {
    const { store } = this;
    let size = Infinity;
    let start = store.edgeFrom[vertex] as Edge;
    while (!store.isSubsegment(start)) start = next(store.twin(start));
    let edge = start;
    do {
      size = Math.min(size, this.sizeFrom(vertex, store.destination(edge), isForSize, store.isSubsegment(edge)));
      const twin = store.twin(previous(edge));
      if (twin === NONE) size = Math.min(size, this.sizeFrom(vertex, store.apex(edge), isForSize, true));
      edge = twin;
    } while (edge !== start && edge !== NONE);
    this.set(vertex, size);
  }

  private sizeFrom(vertex: number, neighbor: number, isForSize: boolean, isAlongRun: boolean): number {
    const { store, runs, sizes } = this;
    const reach = distance(store, vertex, neighbor);
    if (isForSize) return reach;
    if (isAlongRun || runs.isFree(neighbor)) return reach + sizes[neighbor];
    // The neighbour is on another feature. Two sides of one corner count as such only by the corner's angle.
    const run = runs.ofVertex(neighbor);
    const corner = run === NONE ? NONE : runs.sharedCorner(run, runs.ofVertex(vertex));
    return corner === NONE ? reach : reach * Math.max(1, sizes[corner] / distance(store, corner, vertex));
  }

  private set(vertex: number, size: number): void {
    if (vertex >= this.sizes.length) this.sizes = grown(this.sizes, this.store.edgeFrom.length);
    this.sizes[vertex] = size;
  }
}
