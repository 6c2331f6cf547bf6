import { BoxTree } from '@meshwright/mesh-data/internal';
import { type Edge, NONE, squaredDistance, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { anyRealEdge, realEdge } from '../walk.js';

/** One vertex in so many is a landmark. */
const SPACING = 4;
/** Making the tree costs about as much as walking so many steps for each vertex. */
const STEPS_PER_VERTEX = 2;
/** The last place visited is near enough within the square root of this many of its edges. */
const NEAR_SQUARED = 9;

/**
 * Vertices to start a walk from. Edits do not update the tree: one that is out of date only makes walks longer, and it
 * is made anew once walking has cost as much as that would.
 */
export class Landmarks {
  private readonly store: Store;
  private tree: BoxTree | undefined = undefined;
  private vertices: Vertex[] = [];
  private steps = 0;
  private last: Vertex = NONE;
  private readonly isInUse = (item: number): boolean => this.isUsed(this.vertices[item]);

  constructor(store: Store) {
    this.store = store;
  }

  noteWalk(steps: number): void {
    this.steps += steps;
  }

  noteVisit(edge: Edge): void {
    this.last = Math.max(this.store.origin(edge), this.store.destination(edge));
  }

  /** An edge of a real triangle. */
  startToward(target: Vertex): Edge {
    const { store, last } = this;
    if (this.steps > STEPS_PER_VERTEX * store.vertexCount) this.rebuild();
    let start = this.isUsed(last) ? realEdge(store, store.edgeFrom[last] as Edge) : NONE;
    const away = start === NONE ? Infinity : squaredDistance(store, last, target);
    if (start !== NONE && away < NEAR_SQUARED * squaredDistance(store, store.origin(start), store.destination(start))) {
      return start;
    }
    const item = this.tree?.findNear(store.x(target), store.y(target), this.isInUse) ?? NONE;
    if (item !== NONE && squaredDistance(store, this.vertices[item], target) < away) {
      start = realEdge(store, store.edgeFrom[this.vertices[item]] as Edge);
    }
    return start === NONE ? anyRealEdge(store) : start;
  }

  private isUsed(vertex: Vertex): boolean {
    return vertex >= 0 && vertex < this.store.vertexCount && this.store.edgeFrom[vertex] >= 0;
  }

  private rebuild(): void {
    const { store } = this;
    const vertices: Vertex[] = [];
    for (let vertex = 0, used = 0; vertex < store.vertexCount; vertex++) {
      if (this.isUsed(vertex) && used++ % SPACING === 0) vertices.push(vertex);
    }
    const boxes = new Float64Array(4 * vertices.length);
    for (let i = 0; i < boxes.length; i++) boxes[i] = store.xy[2 * vertices[i >> 2] + (i & 1)];
    this.vertices = vertices;
    this.tree = new BoxTree(boxes);
    this.steps = 0;
  }
}
