import { MeshError } from '@meshwright/mesh-data';
import { type Edge, firstEdge, flip, next, previous, type Store } from '@meshwright/triangle-edge/internal';
import { isInCircle, turn } from './vertex-predicates.js';

/**
 * Lawson's algorithm: flips the suspect edges that are not Delaunay, and those that each flip puts in doubt.
 * Empties `suspects`, and adds an edge of each triangle that it changes to `changed`.
 */
export function legalize(store: Store, suspects: Edge[], changed?: Edge[]): void {
  while (suspects.length > 0) {
    const edge = suspects.pop() as Edge;
    const twin = store.link(edge) as Edge;
    if (twin < 0) continue;
    const a = store.origin(edge);
    const b = store.origin(twin);
    const c = store.apex(edge);
    const d = store.apex(twin);
    if ((a | b | c | d) < 0 || !isInCircle(store, a, b, c, d)) continue;
    flip(store, edge);
    suspects.push(next(edge), previous(edge), next(twin), previous(twin));
    changed?.push(edge, twin);
  }
}

/** Makes a triangulation that was given or edited by hand constrained Delaunay. */
export function ensureDelaunay(store: Store): void {
  if (store.isDelaunay) return;
  for (let triangle = 0; triangle < store.triangleCount; triangle++) checkOrientation(store, firstEdge(triangle));
  const suspects: Edge[] = [];
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (!store.isReal(edge)) continue;
    suspects.push(edge, next(edge), previous(edge));
    legalize(store, suspects);
  }
  store.isDelaunay = true;
}

function checkOrientation(store: Store, edge: Edge): void {
  if (!store.isReal(edge) || turn(store, store.origin(edge), store.destination(edge), store.apex(edge)) > 0) return;
  const corners = [edge, next(edge), previous(edge)].map((from) => store.pointOf(store.origin(from))).join(', ');
  throw new MeshError('invalid-mesh', `The triangle of points ${corners} is flat or clockwise.`);
}
