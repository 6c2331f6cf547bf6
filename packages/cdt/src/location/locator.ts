import {
  type Edge,
  firstEdge,
  next,
  NONE,
  previous,
  type Store,
  triangleOf,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { firstInverted } from '../ensure-delaunay.js';
import { turn } from '../vertex-predicates.js';
import { walk } from '../walk.js';
import { BoundaryIndex } from './boundary-index.js';
import { Landmarks } from './landmarks.js';

/** A walk of so many steps is as short as can be expected. */
const SHORT_WALK = 16;

const locators = /* @__PURE__ */ new WeakMap<Store, Locator>();

export function locatorOf(store: Store): Locator {
  let locator = locators.get(store);
  if (!locator) locators.set(store, (locator = new Locator(store)));
  return locator;
}

/** Point location by jumping to a vertex nearby and walking from there (Mücke, Saias and Zhu 1996). */
export class Locator {
  readonly boundary: BoundaryIndex;
  private readonly store: Store;
  private readonly landmarks: Landmarks;
  /** The last revision at which no triangle was inverted, for a store that has been edited by hand. */
  private soundAt = -1;

  constructor(store: Store) {
    this.store = store;
    this.boundary = new BoundaryIndex(store);
    this.landmarks = new Landmarks(store);
  }

  /** An edge of the triangle that holds the vertex, or of a ghost triangle that sees it, or NONE. */
  find(vertex: Vertex, near?: Edge): Edge {
    const { store, landmarks } = this;
    if (store.liveTriangleCount() === 0) return NONE;
    if (!store.isDelaunay && this.soundAt !== store.revision) {
      if (firstInverted(store) !== NONE) return tryEveryTriangle(store, vertex);
      this.soundAt = store.revision;
    }
    let edge = near ?? landmarks.startToward(vertex);
    for (let steps = SHORT_WALK; ; steps *= 2) {
      const end = walk(store, edge, vertex, true, steps);
      edge = end < 0 ? this.findBeyondBoundary(store.origin(~end as Edge), vertex) : (end as Edge);
      if (edge === NONE || !store.isReal(edge) || holds(store, edge, vertex)) break;
      landmarks.noteWalk(steps);
    }
    if (edge !== NONE) landmarks.noteVisit(edge);
    return edge;
  }

  /**
   * The walk has met the boundary, at `from`. If the vertex is in the domain, the line from it to there runs through
   * triangles until it meets the boundary too. So a flood along that line, from each boundary edge on it, finds the vertex.
   */
  private findBeyondBoundary(from: Vertex, vertex: Vertex): Edge {
    const { store } = this;
    const isOnLine = (edge: Edge): boolean => meet(store, store.origin(edge), store.destination(edge), from, vertex);
    const reached = new Set(this.boundary.between(from, vertex).filter(isOnLine).map(triangleOf));
    let found = NONE;
    for (const triangle of reached) {
      if (holds(store, firstEdge(triangle), vertex)) {
        found = firstEdge(triangle);
        break;
      }
      for (let edge = firstEdge(triangle); edge < firstEdge(triangle) + 3; edge++) {
        if (store.twin(edge) !== NONE && isOnLine(edge)) reached.add(triangleOf(store.twin(edge)));
      }
    }
    this.landmarks.noteWalk(reached.size);
    return found;
  }
}

function holds(store: Store, edge: Edge, vertex: Vertex): boolean {
  const a = store.origin(edge);
  const b = store.origin(next(edge));
  const c = store.origin(previous(edge));
  return turn(store, a, b, vertex) >= 0 && turn(store, b, c, vertex) >= 0 && turn(store, c, a, vertex) >= 0;
}

/** Whether the closed line segments ab and cd have a point in common. */
function meet(store: Store, a: Vertex, b: Vertex, c: Vertex, d: Vertex): boolean {
  const { xy } = store;
  for (let axis = 0; axis < 2; axis++) {
    const [atA, atB, atC, atD] = [xy[2 * a + axis], xy[2 * b + axis], xy[2 * c + axis], xy[2 * d + axis]];
    if (Math.max(atA, atB) < Math.min(atC, atD) || Math.max(atC, atD) < Math.min(atA, atB)) return false;
  }
  return turn(store, a, b, c) * turn(store, a, b, d) <= 0 && turn(store, c, d, a) * turn(store, c, d, b) <= 0;
}

function tryEveryTriangle(store: Store, vertex: Vertex): Edge {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (store.isReal(firstEdge(triangle)) && holds(store, firstEdge(triangle), vertex)) return firstEdge(triangle);
  }
  return NONE;
}
