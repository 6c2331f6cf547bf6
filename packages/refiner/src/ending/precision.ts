import { type Edge, roundingStep, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import type { Measures } from '../bounds/measures.js';

/** In rounding steps: below this, rounding spoils the shape of any new triangle. */
export const FINEST = 64;
/** Of the extent. Near the origin rounding steps have no lower limit, but squares of lengths do. */
const FINEST_SHARE = 2 ** -100;
/** A triangle can be divided if its longest edge has room for this many of the finest. */
const PIECES_OF_SMALLEST = 4;
/** In extents: a little over the diagonal. */
const LONGEST_EDGE = 1.5;

/** How fine a mesh floating-point coordinates can hold. */
export class Precision {
  /** Nothing longer than this is too fine anywhere, which spares most triangles the local test. */
  private readonly coarsestLimit: number;
  /** The same for twice a triangle's area. */
  private readonly coarsestArea: number;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
    this.coarsestLimit = FINEST * Number.EPSILON * store.largestCoordinate;
    this.coarsestArea = PIECES_OF_SMALLEST * this.coarsestLimit * LONGEST_EDGE * store.extent;
  }

  /** Whether a length is too small to work with near the edge from a to b. */
  isTooFine(length: number, a: Vertex, b: Vertex): boolean {
    if (length > this.coarsestLimit) return false;
    return !(length > FINEST * roundingStep(this.store, a, b) && length > FINEST_SHARE * this.store.extent);
  }

  /** Whether the edge's triangle, which is loaded, is too flat to work with. */
  isTooThin(triangle: Measures, edge: Edge): boolean {
    if (triangle.doubleArea > this.coarsestArea) return false;
    return this.isTooFine(triangle.thickness, this.store.origin(edge), this.store.destination(edge));
  }

  /** Whether the edge's triangle, which is loaded, is too small to divide. */
  isTooSmall(triangle: Measures, edge: Edge): boolean {
    if (triangle.doubleArea > this.coarsestArea) return false;
    return this.isTooFine(
      triangle.longestEdge / PIECES_OF_SMALLEST,
      this.store.origin(edge),
      this.store.destination(edge),
    );
  }
}
