import { leadThroughApex, ON_SEGMENT } from '@meshwright/cdt/internal';
import {
  constrain,
  cross,
  distance,
  dot,
  type Edge,
  height,
  next,
  NONE,
  previous,
  roundingStep,
  type Side,
  type Store,
} from '@meshwright/triangle-edge/internal';
import type { Encroachment } from '../bounds/encroachment.js';
import { FINEST } from '../ending/precision.js';

/**
 * Leads each subsegment through the vertices that miss it only by rounding, as on the sides of a rotated grid.
 * The slivers between them could never be refined away.
 */
export function absorbSlivers(store: Store, encroachment: Encroachment): void {
  const { subsegments } = store;
  const thickest = 2 * ON_SEGMENT * Number.EPSILON * store.largestCoordinate * store.extent;
  // New subsegments are appended, so they get their turn.
  for (let side = 0; side < subsegments.sideCount; side++) {
    const edge = subsegments.edge(side);
    if (edge < 0 || Math.abs(cross(store, store.origin(edge), store.destination(edge), store.apex(edge))) > thickest) {
      continue;
    }
    // A vertex on a curve's chord is not on the curve.
    if (!isSliver(store, edge) || encroachment.isKept(side) || subsegments.curveOf(side)) continue;
    // A sliver on the boundary is removed, so its other edges need triangles beyond them.
    const isBacked = store.twin(next(edge)) !== NONE && store.twin(previous(edge)) !== NONE;
    if (!subsegments.isBoundary(side)) leadThroughApex(store, edge);
    else if (isBacked) peel(store, edge, side);
  }
}

function isSliver(store: Store, edge: Edge): boolean {
  const a = store.origin(edge);
  const b = store.destination(edge);
  const c = store.apex(edge);
  if (dot(store, c, a, b) >= 0) return false;
  const step = roundingStep(store, a, b);
  return (
    height(store, c, a, b) <= ON_SEGMENT * step &&
    Math.min(distance(store, c, a), distance(store, c, b)) > FINEST * step
  );
}

/** Removes a triangle on the boundary. Its other two edges take over its subsegment's segments. */
function peel(store: Store, edge: Edge, side: Side): void {
  const { subsegments } = store;
  for (const other of [next(edge), previous(edge)]) {
    const outerSide = constrain(store, other) ^ 1;
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      subsegments.copyUse(use, side, outerSide);
    }
    // This leaves its corners with edges that remain.
    const twin = store.twin(other);
    store.setCorners(twin, store.origin(twin), store.destination(twin), store.apex(twin));
  }
  for (const bared of [edge, next(edge), previous(edge)]) subsegments.setEdge(~store.link(bared), NONE);
  store.freeTriangle(edge);
}
