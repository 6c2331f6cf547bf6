import { type Edge, type Store } from '@meshwright/triangle-edge/internal';
import type { Workspace } from '../workspace.js';
import type { Placer } from './placer.js';

/** Ruppert's choice. */
export class CircumcenterPlacer implements Placer {
  private readonly store: Store;

  constructor(work: Workspace) {
    this.store = work.store;
  }

  place(shortest: Edge): void {
    placeAtCircumcenter(this.store, shortest);
  }
}

/** How far out a new vertex may go. An object, because V8 would box these as arguments. */
export interface Reach {
  /** From the edge, in its own lengths. */
  height: number;
  /** The squared distance from the edge's ends. It is ignored if it would make the triangle on that edge flat. */
  sideSquared: number;
}

const UNLIMITED: Reach = { height: Infinity, sideSquared: Infinity };

export function placeAtCircumcenter(store: Store, shortest: Edge): void {
  placeOnBisector(store, shortest, UNLIMITED);
}

/** Puts the spare vertex on an edge's bisector: at the circumcenter, or as near to it as it can reach. */
export function placeOnBisector(store: Store, edge: Edge, reach: Reach): void {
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
  if (heightSquared > 0.5 && heightSquared < out * out) out = Math.sqrt(heightSquared);
  // A flat triangle's circumcenter may not even be finite. Any point beyond the mesh meets the same subsegment.
  const length = Math.abs(bx) + Math.abs(by);
  if (out * length > 4 * store.extent) out = Math.min((4 * store.extent) / length, 1e100);
  store.place(store.vertexCount, x + (bx / 2 - out * by), y + (by / 2 + out * bx));
}
