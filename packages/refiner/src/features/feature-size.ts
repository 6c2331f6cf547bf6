import { float64s, grown } from '@meshwright/mesh-data/internal';
import {
  cross,
  distance,
  dot,
  type Edge,
  firstEdge,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Runs } from './runs.js';

/** About what the sum below comes to, where the nearest vertex is at distance 1. */
const TYPICAL_SUM = 3;

/**
 * An estimate of the local feature size at each vertex: how small the input and the size bounds make the mesh
 * there. Edges far below it are the work of an angle bound that is not converging.
 */
export class FeatureSize {
  private readonly store: Store;
  private readonly runs: Runs;
  private sizes: Float64Array;

  constructor(store: Store, runs: Runs) {
    this.store = store;
    this.runs = runs;
    const sizes = (this.sizes = float64s(store.edgeFrom.length));
    // The sum of 1 / distance² stands in for the least distance, which would take a branch that cannot be predicted.
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const edge = firstEdge(triangle);
      if (!store.isReal(edge)) continue;
      const a = store.origin(edge);
      const b = store.origin((edge | 1) as Edge);
      const c = store.origin((edge | 2) as Edge);
      const abx = store.x(b) - store.x(a);
      const aby = store.y(b) - store.y(a);
      const bcx = store.x(c) - store.x(b);
      const bcy = store.y(c) - store.y(b);
      const cax = store.x(a) - store.x(c);
      const cay = store.y(a) - store.y(c);
      const ab = 1 / (abx * abx + aby * aby);
      const bc = 1 / (bcx * bcx + bcy * bcy);
      const ca = 1 / (cax * cax + cay * cay);
      sizes[a] += ca + ab;
      sizes[b] += ab + bc;
      sizes[c] += bc + ca;
    }
    for (let side = 0; side < store.subsegments.sideCount; side++) {
      const edge = store.subsegments.edge(side);
      if (edge >= 0) this.noteGap(store.origin(edge), store.destination(edge), store.apex(edge));
    }
    for (let vertex = 0; vertex < store.vertexCount; vertex++) sizes[vertex] = Math.sqrt(TYPICAL_SUM / sizes[vertex]);
  }

  ofVertex(vertex: Vertex): number {
    return this.sizes[vertex];
  }

  ofEdge(edge: Edge): number {
    return Math.min(this.sizes[this.store.origin(edge)], this.sizes[this.store.destination(edge)]);
  }

  /** Whether the edge is more than this many times shorter than the feature size. No double crosses a call: V8 boxes those. */
  dwarfs(edge: Edge, factor: number): boolean {
    const { store, sizes } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    const dx = factor * (store.x(b) - store.x(a));
    const dy = factor * (store.y(b) - store.y(a));
    return sizes[a] * sizes[a] > dx * dx + dy * dy && sizes[b] * sizes[b] > dx * dx + dy * dy;
  }

  /** For a vertex about to be inserted for the triangle on this shortest edge. */
  noteInsertion(vertex: Vertex, shortest: Edge, isForSize: boolean): void {
    const { store } = this;
    const sizes = this.roomFor(vertex);
    const a = store.origin(shortest);
    const dx = store.x(vertex) - store.x(a);
    const dy = store.y(vertex) - store.y(a);
    const inherited = isForSize ? 0 : Math.min(sizes[a], sizes[store.destination(shortest)]);
    sizes[vertex] = inherited + Math.sqrt(dx * dx + dy * dy);
  }

  /** For a vertex that has just split a subsegment. */
  noteSplit(vertex: Vertex, isForSize: boolean): void {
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
    this.roomFor(vertex)[vertex] = size;
  }

  /** A vertex that faces a subsegment is as near to it as its height. */
  private noteGap(a: Vertex, b: Vertex, apex: Vertex): void {
    const { store } = this;
    if (dot(store, apex, a, b) >= 0) return;
    this.sizes[apex] += (TYPICAL_SUM * squaredDistance(store, a, b)) / cross(store, a, b, apex) ** 2 || Infinity;
  }

  private sizeFrom(vertex: Vertex, neighbor: Vertex, isForSize: boolean, isAlongRun: boolean): number {
    const { store, runs, sizes } = this;
    const reach = distance(store, vertex, neighbor);
    if (isForSize) return reach;
    if (isAlongRun || runs.isFree(neighbor)) return reach + sizes[neighbor];
    // The neighbour is on another feature. Two sides of one corner count as such only by the corner's angle.
    const run = runs.ofVertex(neighbor);
    const corner = run === NONE ? NONE : runs.sharedCorner(run, runs.ofVertex(vertex));
    return corner === NONE ? reach : reach * Math.max(1, sizes[corner] / distance(store, corner, vertex));
  }

  private roomFor(vertex: Vertex): Float64Array {
    if (vertex >= this.sizes.length) this.sizes = grown(this.sizes, this.store.edgeFrom.length);
    return this.sizes;
  }
}
