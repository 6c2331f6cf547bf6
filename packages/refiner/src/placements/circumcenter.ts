import type { Edge, Store, Vertex } from '@meshwright/triangle-edge/internal';
import type { Placer } from './placer.js';

/** Ruppert's choice. */
export class CircumcenterPlacer implements Placer {
  constructor(private readonly store: Store) {}

  place(shortest: Edge): Vertex {
    return placeAtCircumcenter(this.store, shortest);
  }
}

/** How far out a new vertex may go. An object, because V8 would box these as arguments. */
export interface Reach {
  /** From the edge, in its own lengths. */
  height: number;
  /** The squared distance from the edge's ends. It is ignored if it would make the triangle on that edge flat. */
  sideSquared: number;
}

/** In lengths of the edge. A lower triangle counts as flat, and a higher one could overflow. */
const LEAST_HEIGHT_SQUARED = 0.5;
const GREATEST_HEIGHT = 1e100;
/** In extents. */
const BEYOND_MESH = 4;

const UNLIMITED: Reach = { height: Infinity, sideSquared: Infinity };

export function placeAtCircumcenter(store: Store, shortest: Edge): Vertex {
  return placeOnBisector(store, shortest, UNLIMITED);
}

/** Puts the spare vertex on an edge's bisector: at the circumcenter, or as near to it as it can reach. */
export function placeOnBisector(store: Store, edge: Edge, reach: Reach): Vertex {
  const a = store.origin(edge);
  const b = store.destination(edge);
  const c = store.apex(edge);
  const x = store.x(a);
  const y = store.y(a);
  const bx = store.x(b) - x;
  const by = store.y(b) - y;
  const cx = store.x(c) - x;
  const cy = store.y(c) - y;
  const toCircumcenter = (cx * (cx - bx) + cy * (cy - by)) / (2 * Math.abs(bx * cy - by * cx));
  let out = toCircumcenter < reach.height ? toCircumcenter : reach.height;
  const heightSquared = reach.sideSquared / (bx * bx + by * by) - 0.25;
  if (heightSquared > LEAST_HEIGHT_SQUARED && heightSquared < out * out) out = Math.sqrt(heightSquared);
  // A flat triangle's circumcenter may not even be finite. Any point beyond the mesh meets the same subsegment.
  const length = Math.abs(bx) + Math.abs(by);
  if (out * length > BEYOND_MESH * store.extent) out = Math.min((BEYOND_MESH * store.extent) / length, GREATEST_HEIGHT);
  return store.spare.placeAt(x + (bx / 2 - out * by), y + (by / 2 + out * bx));
}
