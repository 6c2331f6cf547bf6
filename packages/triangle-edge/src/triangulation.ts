import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, next, NONE, previous, triangleOf } from './edge.js';
import type { Store } from './store.js';

/**
 * A mesh under construction, which the stages change in place. Its edges are valid until the next change.
 * Input points keep their indices; `toMesh` may renumber the added ones.
 */
export class Triangulation {
  /** @internal */
  readonly store: Store;

  /** @internal */
  constructor(store: Store) {
    this.store = store;
  }

  /** One edge of each triangle, in the order of `toMesh`. */
  *triangles(): IterableIterator<Edge> {
    for (let triangle = 0; triangle < this.store.triangleCount; triangle++) {
      if (this.store.isReal(firstEdge(triangle))) yield firstEdge(triangle);
    }
  }

  origin(edge: Edge): number {
    return this.store.pointOf(this.store.origin(checkEdge(this.store, edge)));
  }

  destination(edge: Edge): number {
    return this.origin(this.next(edge));
  }

  apex(edge: Edge): number {
    return this.origin(this.previous(edge));
  }

  /** The next edge counterclockwise in the same triangle. */
  next(edge: Edge): Edge {
    return next(checkEdge(this.store, edge));
  }

  previous(edge: Edge): Edge {
    return previous(checkEdge(this.store, edge));
  }

  /** The same edge in the neighbouring triangle, or undefined on the boundary. */
  twin(edge: Edge): Edge | undefined {
    const twin = this.store.twin(checkEdge(this.store, edge));
    return twin !== NONE && this.store.isReal(twin) ? twin : undefined;
  }

  /** Whether the edge is a piece of a segment. */
  isSubsegment(edge: Edge): boolean {
    const link = this.store.link(checkEdge(this.store, edge));
    return link < 0 && this.store.subsegments.firstUse(~link) !== NONE;
  }

  position(point: number): [x: number, y: number] {
    const { store } = this;
    if (!Number.isInteger(point) || point < 0 || point >= store.vertexCount) {
      refuse('invalid-index', 'The point', point, `an index below ${store.vertexCount}`);
    }
    const vertex = point < store.inputCount ? store.vertexOfPoint[point] : point;
    return [store.x(vertex), store.y(vertex)];
  }
}

export function triangulationOf(store: Store): Triangulation {
  return new Triangulation(store);
}

export function storeOf(triangulation: Triangulation): Store {
  if (triangulation instanceof Triangulation) return triangulation.store;
  refuse('invalid-input', 'The triangulation', triangulation, 'what delaunay() or fromMesh() returned');
}

/** The store, for a call that will change it. */
export function storeToEdit(triangulation: Triangulation): Store {
  const store = storeOf(triangulation);
  if (store.isBusy) {
    const remedy =
      'It may read it, with its methods, locate() and toMesh(); make changes after the stage has returned.';
    throw new MeshError('stage-order', `A callback cannot change the triangulation that is being worked on. ${remedy}`);
  }
  store.revision++;
  return store;
}

/** Runs a stage that calls back into the caller's code. */
export function whileBusy<T>(store: Store, stage: () => T): T {
  store.isBusy = true;
  try {
    return stage();
  } finally {
    store.isBusy = false;
  }
}

export function checkEdge(store: Store, edge: Edge): Edge {
  const isHandle = edge >>> 0 === edge && (edge & 7) < 3 && triangleOf(edge) >>> 0 < store.triangleCount;
  if (isHandle && store.isReal(edge)) return edge;
  refuse('invalid-index', 'The edge', edge, 'a current edge of this triangulation');
}
