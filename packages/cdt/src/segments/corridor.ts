import {
  constrain,
  type Edge,
  next,
  NONE,
  previous,
  type Side,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { legalize } from '../legalize.js';
import { turn } from '../vertex-predicates.js';

/** The triangles that a segment crosses, from its start to the first vertex on it. */
export class Corridor {
  /** The vertex where the corridor ends. */
  end: Vertex = NONE;
  private readonly store: Store;
  private readonly crossed: Edge[] = [];
  /** The walls, as edges of the crossed triangles, from the start on. */
  private readonly left: Edge[] = [];
  private readonly right: Edge[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  /**
   * Follows the line from an edge's origin, through that edge's triangle, towards `target`.
   * Returns the first subsegment that it crosses, or NONE if it reaches a vertex.
   */
  trace(start: Edge, target: Vertex): Edge {
    const { store, crossed, left, right } = this;
    const from = store.origin(start);
    crossed.length = left.length = right.length = 0;
    crossed.push(start);
    left.push(previous(start));
    right.push(start);
    for (let exit = next(start); ;) {
      if (store.isSubsegment(exit)) return exit;
      const entry = store.twin(exit);
      const side = store.apex(entry) === target ? 0 : turn(store, from, target, store.apex(entry));
      crossed.push(entry);
      if (side >= 0) left.push(previous(entry));
      if (side <= 0) right.push(next(entry));
      exit = side > 0 ? next(entry) : previous(entry);
      if (side === 0) {
        this.end = store.apex(entry);
        return NONE;
      }
    }
  }

  /** Replaces the traced triangles by others that have the segment as an edge. Returns its side from the start. */
  retriangulate(): Side {
    const { store } = this;
    const suspects: Edge[] = [];
    const forward = fillBehindWall(store, this.left.reverse(), suspects);
    store.attach(forward, fillBehindWall(store, this.right, suspects));
    for (const edge of this.crossed) store.freeTriangle(edge);
    const side = constrain(store, forward);
    legalize(store, suspects);
    return side;
  }
}

/**
 * Triangulates between a counterclockwise wall and the segment, and returns the new edge along the segment.
 *
 * The whole wall is visible from the segment, so each convex corner is an ear, even with dangling edges. Taking ears in
 * rounds avoids long fans, which Lawson's algorithm would need quadratic time to undo.
 *
 * The old triangles are freed only afterwards, as their wall edges keep track of the shrinking wall. At first the link of
 * `wall[i]` leads to the triangle outside the corridor. When an ear is cut, its third edge is linked to `wall[first]`,
 * so that link always leads to whatever lies behind the wall from corner i to the next one left.
 */
function fillBehindWall(store: Store, wall: Edge[], suspects: Edge[]): Edge {
  const count = wall.length;
  const corners = wall.map((edge) => store.origin(edge));
  corners.push(store.destination(wall[count - 1]));
  const before = corners.map((_, i) => i - 1);
  const after = corners.map((_, i) => i + 1);
  const candidates = corners.map((_, i) => i);
  const dueAt = candidates.slice();
  for (let at = 0; after[0] !== count; at++) {
    const ear = candidates[at];
    if (dueAt[ear] !== at || ear === 0 || ear === count) continue;
    const first = before[ear];
    const last = after[ear];
    if (turn(store, corners[first], corners[ear], corners[last]) <= 0) continue;
    const edge = store.addTriangle();
    store.setCorners(edge, corners[first], corners[ear], corners[last]);
    store.setZone(edge, store.zone(wall[first]));
    store.attach(edge, store.link(wall[first]));
    store.attach(next(edge), store.link(wall[ear]));
    store.attach(previous(edge), wall[first]);
    suspects.push(edge, next(edge));
    after[first] = last;
    before[last] = first;
    dueAt[first] = candidates.push(first) - 1;
    dueAt[last] = candidates.push(last) - 1;
  }
  return store.link(wall[0]) as Edge;
}
