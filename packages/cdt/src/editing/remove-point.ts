import type { Triangulation } from '@meshwright/triangle-edge';
import {
  ADDED,
  checkPoint,
  dropLeftovers,
  piecesOf,
  release,
  Role,
  type Segment,
  type Store,
  storeToEdit,
  subsegmentsAt,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { ensureDelaunay } from '../ensure-delaunay.js';
import { liesOnPiece } from '../segments/rounding.js';
import { whole } from './editor.js';
import { isFlat } from './flat.js';
import { lift, segmentsEndingAt } from './lift.js';
import { dropIdleCrossings, takeOut } from './take-out.js';

/** Removes a point, and the segments that end at it. A segment that passes through it closes up. */
export function removePoint(triangulation: Triangulation, point: number): void {
  const store = storeToEdit(triangulation);
  const vertex = checkPoint(store, point);
  ensureDelaunay(store);
  const remove = (): void => {
    const passed = new Set<Vertex>();
    for (const segment of joinPieces(store, vertex, segmentsEndingAt(store, vertex))) {
      lift(store, segment, vertex, passed);
      store.subsegments.segments.setRole(segment, Role.Removed);
    }
    dropIdleCrossings(store, passed);
    takeOut(store, vertex);
    release(store, vertex);
  };
  // A point with no segment cannot be refused, so nothing need be saved.
  if (subsegmentsAt(store, vertex).length === 0) remove();
  else whole(store, remove);
  dropLeftovers(store);
}

/** A finished mesh gives each segment in pieces. Joins those that meet at the vertex, and returns the other segments. */
function joinPieces(store: Store, vertex: Vertex, ending: Segment[]): Segment[] {
  const { subsegments } = store;
  const { segments } = subsegments;
  const continues = (before: Segment, after: Segment): boolean =>
    before !== after &&
    segments.to(before) === vertex &&
    segments.from(after) === vertex &&
    segments.source(before) === segments.source(after) &&
    segments.marker(before) === segments.marker(after) &&
    segments.curve(before) === segments.curve(after) &&
    (segments.curve(before) !== undefined ||
      liesOnPiece(store, vertex, { from: segments.from(before), to: segments.to(after), segment: ADDED }));
  for (const before of ending) {
    const after = ending.find((other) => continues(before, other));
    if (after === undefined) continue;
    const joined = segments.addLike(before, segments.from(before), segments.to(after));
    for (const part of [before, after]) {
      for (const { side } of isFlat(store) ? [] : piecesOf(store, part, vertex)) {
        subsegments.dropUses(side, part);
        subsegments.addUse(side, joined);
      }
      segments.setRole(part, Role.Removed);
    }
    return joinPieces(
      store,
      vertex,
      ending.filter((other) => other !== before && other !== after),
    );
  }
  return ending;
}
