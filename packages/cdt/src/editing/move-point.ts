import { MeshError } from '@meshwright/mesh-data';
import { showPlace } from '@meshwright/mesh-data/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import {
  adopt,
  checkPoint,
  dropLeftovers,
  Kind,
  kindOf,
  NONE,
  piecesOf,
  release,
  relocate,
  type Segment,
  type Store,
  storeToEdit,
  type Vertex,
  writeAttributes,
} from '@meshwright/triangle-edge/internal';
import { ensureDelaunay } from '../ensure-delaunay.js';
import { checkCoordinates } from '../location/locate.js';
import { editorOf, whole } from './editor.js';
import { isFlat } from './flat.js';
import { LabelSweep } from './label-sweep.js';
import { lift, segmentsEndingAt } from './lift.js';
import { findSite, putIn, substitute } from './put-in.js';
import { dropIdleCrossings, takeOut } from './take-out.js';

/** Moves a point, with its attributes and marker. Segments that end at it follow; those that pass through it stay. */
export function movePoint(triangulation: Triangulation, point: number, x: number, y: number): void {
  const store = storeToEdit(triangulation);
  const vertex = checkPoint(store, point);
  checkCoordinates(x, y);
  ensureDelaunay(store);
  if (store.x(vertex) === x && store.y(vertex) === y) return;
  const { occupant } = findSite(store, store.spare.placeAt(x, y));
  if (occupant !== NONE && !store.isSteiner(occupant) && kindOf(store, occupant) !== Kind.Crossing) {
    refuse(point, `point ${store.pointOf(occupant)} is at ${showPlace([x, y])} already`);
  }
  if (kindOf(store, vertex) === Kind.Crossing) refuse(point, 'it is where segments cross; move their ends');
  const following = segmentsEndingAt(store, vertex);
  for (const segment of following) checkMayFollow(store, segment, vertex);

  const attributes = triangulation.attributes(point);
  whole(store, () => {
    const sweep = store.stage === 'open' ? undefined : LabelSweep.begin(store, vertex, following);
    try {
      adopt(store, vertex);
      const passed = new Set<Vertex>();
      for (const segment of following) lift(store, segment, vertex, passed, true);
      dropIdleCrossings(store, passed);
      takeOut(store, vertex);
      sweep?.checkClear(x, y);
      relocate(store, vertex, x, y);
      putBack(store, vertex, attributes, following);
      sweep?.relabel();
    } finally {
      sweep?.end();
    }
  });
  dropLeftovers(store);
}

function checkMayFollow(store: Store, segment: Segment, vertex: Vertex): void {
  const { subsegments } = store;
  const point = store.pointOf(vertex);
  if (subsegments.segments.curve(segment)) refuse(point, 'a curve ends there');
  if (store.stage !== 'open' && piecesOf(store, segment, vertex).some(({ side }) => subsegments.isBoundary(side))) {
    refuse(point, 'a segment of the boundary ends there, and after carving the domain stays as it is');
  }
}

function putBack(store: Store, vertex: Vertex, attributes: number[], following: Segment[]): void {
  // With no triangles the segments are only listed, and they all come back with the first one.
  const wasFlat = isFlat(store);
  const site = findSite(store, vertex);
  if (site.occupant === NONE) putIn(store, vertex, site);
  else {
    substitute(store, vertex, site.occupant);
    release(store, site.occupant);
  }
  writeAttributes(store, vertex, attributes);
  if (wasFlat || following.length === 0) return;
  const { inserter } = editorOf(store);
  inserter.begin();
  for (const segment of following) inserter.add(segment);
  inserter.finish();
}

function refuse(point: number, cause: string): never {
  throw new MeshError('invalid-edit', `Point ${point} cannot move: ${cause}.`);
}
