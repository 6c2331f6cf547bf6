// Edits by hand. They do not look at coordinates: the next stage refuses inverted triangles and restores the
// Delaunay property.

import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { storeToEdit } from './access.js';
import { interpolateOnEdge } from './attributes.js';
import type { Edge } from './edge.js';
import { flip } from './flip.js';
import { seal } from './remove-triangles.js';
import { split } from './split.js';
import { checkEdge, type Triangulation } from './triangulation.js';
import { keepSpareAs, Kind } from './vertex-kinds.js';

/** Replaces an edge by the other diagonal of its two triangles. `edge` then stands for that diagonal. */
export function flipEdge(triangulation: Triangulation, edge: Edge): void {
  const store = storeToEdit(triangulation);
  if (triangulation.twin(edge) === undefined || store.isSubsegment(edge)) {
    const ends = `${triangulation.origin(edge)} to ${triangulation.destination(edge)}`;
    throw new MeshError(
      'invalid-input',
      `The edge from point ${ends} is on a segment or the boundary; it cannot flip.`,
    );
  }
  flip(store, edge);
  store.isDelaunay = false;
}

/**
 * Adds a point at a fraction of the way along an edge, and returns its index. `edge` then stands for the first half.
 * The hull no longer grows or shrinks afterwards.
 */
export function splitEdge(triangulation: Triangulation, edge: Edge, fraction = 0.5): number {
  const store = storeToEdit(triangulation);
  const a = store.origin(checkEdge(store, edge));
  const b = store.destination(edge);
  if (typeof fraction !== 'number' || !(fraction > 0 && fraction < 1)) {
    refuse('invalid-input', 'The fraction', fraction, 'between 0 and 1');
  }
  seal(store);
  store.spare.placeBetween(a, b, fraction);
  const vertex = keepSpareAs(store, Kind.Inserted);
  interpolateOnEdge(store, vertex, a, b);
  split(store, edge, vertex);
  store.isDelaunay = false;
  return vertex;
}
