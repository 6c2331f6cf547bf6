import { checkKeys } from '@meshwright/mesh-data/internal';
import type { Edge, Triangulation } from '@meshwright/triangle-edge';
import {
  adopt,
  checkAttributes,
  checkEdge,
  checkMarker,
  dropLeftovers,
  keepSpareAs,
  Kind,
  NONE,
  storeToEdit,
  touchAround,
  writeAttributes,
  writeMarker,
} from '@meshwright/triangle-edge/internal';
import { ensureDelaunay } from '../ensure-delaunay.js';
import { checkCoordinates } from '../location/locate.js';
import { findSite, putIn } from './put-in.js';

export interface InsertPointOptions {
  /** As many values as every point has. The default is to interpolate them. */
  attributes?: ArrayLike<number>;
  marker?: number;
  /** An edge to start the search from. */
  near?: Edge;
}

const OPTIONS = ['attributes', 'marker', 'near'];

/** Adds a point and returns its id, or returns that of the point that is there. One on a segment splits it. */
export function insertPoint(
  triangulation: Triangulation,
  x: number,
  y: number,
  options: InsertPointOptions = {},
): number {
  const store = storeToEdit(triangulation);
  checkCoordinates(x, y);
  checkKeys(options, 'the options', OPTIONS, 'option');
  const { attributes, marker, near } = options;
  if (attributes !== undefined) checkAttributes(store, attributes);
  if (marker !== undefined) checkMarker(marker);
  if (near !== undefined) checkEdge(store, near);
  ensureDelaunay(store);

  const site = findSite(store, store.spare.placeAt(x, y), near);
  let vertex = site.occupant;
  if (vertex === NONE) {
    vertex = keepSpareAs(store, Kind.Inserted);
    putIn(store, vertex, site);
    dropLeftovers(store);
  } else {
    adopt(store, vertex);
    if (attributes !== undefined || marker !== undefined) touchAround(store, vertex);
  }
  if (attributes !== undefined) writeAttributes(store, vertex, attributes);
  if (marker !== undefined) writeMarker(store, vertex, marker);
  return store.pointOf(vertex);
}
