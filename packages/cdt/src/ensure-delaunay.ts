import { MeshError } from '@meshwright/mesh-data';
import { type Edge, firstEdge, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { legalize } from './legalize.js';
import { refuseOverlaps } from './overlaps.js';
import { turn } from './vertex-predicates.js';

/** Makes a triangulation that was given or edited by hand constrained Delaunay, or refuses it. */
export function ensureDelaunay(store: Store): void {
  if (store.isDelaunay) return;
  const inverted = firstInverted(store);
  if (inverted !== NONE) {
    const corners = [inverted, next(inverted), previous(inverted)].map((from) => store.pointOf(store.origin(from)));
    throw new MeshError('invalid-mesh', `The triangle of points ${corners.join(', ')} is flat or clockwise.`);
  }
  if (store.mayOverlap) refuseOverlaps(store);
  store.mayOverlap = false;
  const suspects: Edge[] = [];
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (!store.isReal(edge)) continue;
    suspects.push(edge, next(edge), previous(edge));
    legalize(store, suspects);
  }
  store.isDelaunay = true;
}

/** A triangle that is flat or clockwise, or NONE. */
export function firstInverted(store: Store): Edge {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (store.isReal(edge) && turn(store, store.origin(edge), store.destination(edge), store.apex(edge)) <= 0) {
      return edge;
    }
  }
  return NONE;
}
