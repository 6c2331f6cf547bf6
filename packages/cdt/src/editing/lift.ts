// Takes segments out of the triangles.

import {
  ADDED,
  type Edge,
  isBorder,
  NONE,
  piecesOf,
  Role,
  type Segment,
  segmentsAt,
  type Side,
  spokesOf,
  type Store,
  touchSides,
  unconstrain,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { legalize } from '../legalize.js';
import { isFlat } from './flat.js';

/** The segments that start or end at a vertex. */
export function segmentsEndingAt(store: Store, vertex: Vertex): Segment[] {
  const { segments } = store.subsegments;
  const endsHere = (segment: Segment): boolean => segments.from(segment) === vertex || segments.to(segment) === vertex;
  const mayBeUnseen = isFlat(store) || (store.hasLostSegments && !isInside(store, vertex));
  if (!mayBeUnseen) return segmentsAt(store, vertex).filter(endsHere);
  const found: Segment[] = [];
  for (let segment = 0; segment < segments.count; segment++) {
    if (endsHere(segment) && segments.role(segment) !== Role.Removed) found.push(segment);
  }
  return found;
}

/**
 * Takes a segment off its subsegments, given a vertex on it, and adds the vertices along it to `passed`.
 * Where it is the boundary or, unless `mixesLabels`, parts two labels, the edges stay as segments that the mesher added.
 */
export function lift(store: Store, segment: Segment, on: Vertex, passed: Set<Vertex>, mixesLabels = false): void {
  if (isFlat(store)) return;
  const suspects: Edge[] = [];
  for (const { side, from, to } of piecesOf(store, segment, on)) {
    passed.add(from).add(to);
    store.subsegments.dropUses(side, segment);
    settle(store, side, suspects, mixesLabels);
  }
  legalize(store, suspects);
}

/** Makes a subsegment that no segment runs along an ordinary edge, unless it is a border. */
export function settle(store: Store, side: Side, suspects: Edge[], mixesLabels = false): void {
  const { subsegments } = store;
  const edge = subsegments.anyEdge(side);
  if (edge === NONE) return;
  if (store.logs.length > 0) touchSides(store, side);
  if (subsegments.segmentsAlong(side).length > 0) return;
  if (mixesLabels ? subsegments.isBoundary(side) : isBorder(store, edge)) {
    if (subsegments.firstUse(side) === NONE) subsegments.addUse(side, ADDED);
    return;
  }
  unconstrain(store, edge);
  suspects.push(edge);
}

function isInside(store: Store, vertex: Vertex): boolean {
  const [first] = spokesOf(store, vertex);
  return first !== undefined && store.twin(first) !== NONE;
}
