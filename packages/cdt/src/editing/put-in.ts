// Puts a vertex into the triangles.

import { MeshError } from '@meshwright/mesh-data';
import { showPlace } from '@meshwright/mesh-data/internal';
import {
  type Edge,
  interpolateInTriangle,
  next,
  NONE,
  positionOf,
  type Side,
  spokesOf,
  type Store,
  type Vertex,
  widenBoxTo,
} from '@meshwright/triangle-edge/internal';
import { interpolateBeyondHull } from '../beyond-hull.js';
import { locatorOf } from '../location/locator.js';
import { liesOnSubsegment, pickUpVertices } from '../segments/rounding.js';
import { canSplit, splitAndLegalize } from '../split-edge.js';
import { cornerAt, subsegmentAt } from '../walk.js';
import { editorOf } from './editor.js';
import { findListed, isFlat, list } from './flat.js';

/** Where a position falls. */
export interface Site {
  /** The vertex that is there already, or NONE. */
  occupant: Vertex;
  /** The subsegment to split, or else an edge of the triangle to start the cavity from. NONE if there are no triangles. */
  edge: Edge;
  splits: boolean;
}

/** Refuses a position outside a fixed domain. */
export function findSite(store: Store, vertex: Vertex, near?: Edge): Site {
  if (isFlat(store)) return { occupant: findListed(store, vertex), edge: NONE, splits: false };
  const locator = locatorOf(store);
  const holder = locator.find(vertex, near);
  const corner = holder === NONE ? NONE : cornerAt(store, holder, vertex);
  if (corner !== NONE) return { occupant: store.origin(corner), edge: corner, splits: false };

  let underneath = holder !== NONE && store.isReal(holder) ? subsegmentAt(store, holder, vertex) : NONE;
  // The boundary cannot be led through a vertex afterwards, as an inner subsegment is.
  if (holder === NONE) {
    underneath = locator.boundary.between(vertex, vertex).find((edge) => splitsBoundary(store, edge, vertex)) ?? NONE;
  } else if (store.stage !== 'open') {
    for (let k = 0, edge = holder; k < 3 && underneath === NONE; k++, edge = next(edge)) {
      if (splitsBoundary(store, edge, vertex)) underneath = edge;
    }
  }
  if (underneath !== NONE) return { occupant: NONE, edge: underneath, splits: true };
  if (holder !== NONE) return { occupant: NONE, edge: holder, splits: false };
  const place = showPlace(positionOf(store, vertex));
  throw new MeshError('outside-domain', `${place} is outside the domain; after carving, edits must stay inside it.`);
}

/** Puts an unused vertex in at its site, and gives it the attributes found there. */
export function putIn(store: Store, vertex: Vertex, { edge, splits }: Site): void {
  widenBoxTo(store, vertex);
  if (edge === NONE) return list(store, vertex);
  if (splits) return splitAndLegalize(store, edge, vertex);
  if (store.attributeCount > 0) {
    if (store.isReal(edge)) interpolateInTriangle(store, vertex, edge);
    else interpolateBeyondHull(store, vertex, edge);
  }
  const { cavity } = editorOf(store);
  cavity.open(vertex, edge);
  cavity.fill(vertex);
  if (!cavity.meetsSubsegment) return;
  const rim: Side[] = [];
  for (let i = 0; i < cavity.size; i++) if (cavity.link(i) < 0) rim.push(~cavity.link(i));
  pickUpVertices(store, rim);
}

/** Lets an unused vertex take the place of another at the same position. */
export function substitute(store: Store, vertex: Vertex, leaving: Vertex): void {
  for (const spoke of spokesOf(store, leaving)) store.setOrigin(spoke, vertex);
  store.setEdgeFrom(leaving, NONE);
  if (store.pinches?.has(leaving)) store.pinches = undefined;
}

function splitsBoundary(store: Store, edge: Edge, vertex: Vertex): boolean {
  return store.twin(edge) === NONE && liesOnSubsegment(store, vertex, edge) && canSplit(store, edge, vertex);
}
