import { filteredOrientation } from '@meshwright/predicates/internal';
import {
  type Edge,
  firstEdge,
  GHOST,
  next,
  NONE,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { scramble } from './scramble.js';
import { coincide, turn } from './vertex-predicates.js';

/** A walk with a fixed preference can circle among constrained triangles. After so many steps it chooses at random. */
const ORDERLY_STEPS = 32;

/**
 * Walks from a real triangle towards a vertex, always across an edge that has the vertex beyond it. Returns an edge of
 * the triangle that holds the vertex, or of a ghost triangle that sees it. If the boundary or, unless they are
 * `passable`, a subsegment is in the way, returns the complement of that edge, which is negative.
 * After `mostSteps`, it returns the triangle that it has reached.
 */
export function walk(store: Store, start: Edge, vertex: Vertex, passable: boolean, mostSteps = -1): number {
  const { slots, xy } = store;
  const x = xy[vertex << 1];
  const y = xy[(vertex << 1) | 1];
  let edge = start;
  // The edge runs from a to b. Their offsets from the vertex are carried along, so that a step loads only the apex.
  let ax = xy[slots[edge] << 1] - x;
  let ay = xy[(slots[edge] << 1) | 1] - y;
  let bx = xy[slots[next(edge)] << 1] - x;
  let by = xy[(slots[next(edge)] << 1) | 1] - y;
  let exit = NONE;
  if (isBeyond(filteredOrientation(ax, ay, bx, by), store, edge, vertex)) {
    exit = edge;
    const oldAx = ax;
    const oldAy = ay;
    ax = bx;
    ay = by;
    bx = oldAx;
    by = oldAy;
  }
  for (let steps = 0; ; steps++) {
    if (exit >= 0) {
      edge = store.link(exit) as Edge;
      if (edge < 0 && (!passable || (edge = store.twin(exit)) < 0)) return ~exit;
    }
    const left = previous(edge);
    const apex = slots[left];
    if (apex < 0 || steps === mostSteps) return edge;
    const cx = xy[apex << 1] - x;
    const cy = xy[(apex << 1) | 1] - y;
    const right = next(edge);
    const mayGoLeft = isBeyond(filteredOrientation(cx, cy, ax, ay), store, left, vertex);
    const mayGoRight = isBeyond(filteredOrientation(bx, by, cx, cy), store, right, vertex);
    if (mayGoRight && !(mayGoLeft && steps > ORDERLY_STEPS && scramble(steps) < 0)) {
      exit = right;
      ax = cx;
      ay = cy;
    } else if (mayGoLeft) {
      exit = left;
      bx = cx;
      by = cy;
    } else return edge;
  }
}

/** Whether the vertex is right of the edge, given the filter's answer. */
function isBeyond(filtered: number, store: Store, edge: Edge, vertex: Vertex): boolean {
  return filtered < 0 || (filtered === 0 && isExactlyBeyond(store, edge, vertex));
}

function isExactlyBeyond(store: Store, edge: Edge, vertex: Vertex): boolean {
  return turn(store, store.origin(edge), store.destination(edge), vertex) < 0;
}

/** The edge of this triangle that starts where the vertex is, or NONE. */
export function cornerAt(store: Store, edge: Edge, vertex: Vertex): Edge {
  for (let k = 0; k < 3; k++) {
    const corner = ((edge & ~3) | k) as Edge;
    if (store.origin(corner) >= 0 && coincide(store, store.origin(corner), vertex)) return corner;
  }
  return NONE;
}

/** The subsegment of this real triangle whose line passes through the vertex, or NONE. */
export function subsegmentAt(store: Store, edge: Edge, vertex: Vertex): Edge {
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    if (store.isSubsegment(edge) && turn(store, store.origin(edge), store.destination(edge), vertex) === 0) return edge;
  }
  return NONE;
}

/** The edge itself or, in a ghost triangle, the hull edge that faces it. */
export function realEdge(store: Store, edge: Edge): Edge {
  if (store.isReal(edge)) return edge;
  while (store.apex(edge) !== GHOST) edge = next(edge);
  return store.twin(edge);
}

export function anyRealEdge(store: Store): Edge {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (store.isReal(firstEdge(triangle))) return firstEdge(triangle);
  }
  return NONE;
}
