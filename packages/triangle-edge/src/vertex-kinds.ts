// Where each vertex came from decides what edits and stages may do with it.

import { NONE } from './edge.js';
import type { Vertex } from './handles.js';
import type { Store } from './store.js';

export const enum Kind {
  /** An input point or, after those, one that refinement added. */
  Plain = 0,
  /** The caller inserted it, or has made it their own by naming it in an edit. */
  Inserted = 1,
  /** It is there only because segments cross, and goes when they no longer do. */
  Crossing = 2,
  /** An input point on a region's border alone. It adds nothing to the domain. */
  OfRegion = 3,
  /** Removed, or merged into another. */
  Absent = 4,
}

export function kindOf({ kinds }: Store, vertex: Vertex): Kind {
  return vertex < kinds.length ? kinds[vertex] : Kind.Plain;
}

export function setKind(store: Store, vertex: Vertex, kind: Kind): void {
  if (vertex >= store.kinds.length) {
    const longer = new Uint8Array(store.edgeFrom.length);
    longer.set(store.kinds);
    store.kinds = longer;
  }
  store.undo?.save(store, 'kinds', vertex, 1);
  store.kinds[vertex] = kind;
}

/** The caller's points exist even where no triangle uses them. The mesher's do not. */
export function exists(store: Store, vertex: Vertex): boolean {
  const kind = kindOf(store, vertex);
  return (
    store.edgeFrom[vertex] !== NONE || kind === Kind.Inserted || (vertex < store.inputCount && kind !== Kind.Absent)
  );
}

/** Makes a vertex that the mesher added the caller's own. */
export function adopt(store: Store, vertex: Vertex): void {
  if (vertex >= store.inputCount && kindOf(store, vertex) !== Kind.Inserted) setKind(store, vertex, Kind.Inserted);
}

/** Keeps the spare vertex, under a number that an edit has released if there is one, so that memory stays level. */
export function keepSpareAs(store: Store, kind: Kind): Vertex {
  const [x, y] = [store.x(store.spare.vertex), store.y(store.spare.vertex)];
  const reused = store.releasedVertices.pop();
  const vertex = reused ?? store.spare.keep();
  if (reused !== undefined) store.undo?.add(() => store.releasedVertices.push(reused));
  relocate(store, vertex, x, y);
  store.edgeFrom[vertex] = NONE;
  setKind(store, vertex, kind);
  return vertex;
}

/** For a vertex that no triangle uses any more. An input point keeps its number for good. */
export function release(store: Store, vertex: Vertex): void {
  setKind(store, vertex, Kind.Absent);
  if (vertex < store.inputCount) return;
  store.releasedVertices.push(vertex);
  store.undo?.add(() => store.releasedVertices.pop());
  if (vertex >= store.pointMarkers.length) return;
  store.undo?.save(store, 'pointMarkers', vertex, 1);
  store.pointMarkers[vertex] = 0;
}

/** Moves a vertex in a way that can be undone, together with any change to its attributes. */
export function relocate(store: Store, vertex: Vertex, x: number, y: number): void {
  store.undo?.save(store, 'xy', 2 * vertex, 2);
  store.undo?.save(store, 'attributes', store.attributeCount * store.pointOf(vertex), store.attributeCount);
  store.place(vertex, x, y);
}
