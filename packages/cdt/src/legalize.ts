import { type Edge, flip, next, previous, type Store } from '@meshwright/triangle-edge/internal';
import { isInCircle } from './vertex-predicates.js';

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
