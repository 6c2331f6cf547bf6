import { type Edge } from '@meshwright/triangle-edge/internal';
import type { Workspace } from '../workspace.js';
import type { Placer } from './placer.js';

/** Ruppert's choice. */
export class CircumcenterPlacer implements Placer {
  private readonly work: Workspace;

  constructor(work: Workspace) {
    this.work = work;
  }

  place(shortest: Edge): void {
    placeAtCircumcenter(this.work, shortest);
  }
}

export function placeAtCircumcenter(work: Workspace, shortest: Edge): void {
  placeOnBisector(work, shortest, Infinity);
}

/** Puts the spare vertex on an edge's bisector: at the circumcenter, or `limit` edge lengths out if that is nearer. */
export function placeOnBisector({ store, precision }: Workspace, edge: Edge, limit: number): void {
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
  let out = toCircumcenter < limit ? toCircumcenter : limit;
  // A flat triangle's circumcenter may not even be finite. Any point beyond the mesh meets the same subsegment.
  const length = Math.abs(bx) + Math.abs(by);
  if (out * length > 4 * precision.extent) out = Math.min((4 * precision.extent) / length, 1e100);
  store.place(store.vertexCount, x + (bx / 2 - out * by), y + (by / 2 + out * bx));
}
