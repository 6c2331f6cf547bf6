import { cross, distance, dot, type Edge } from '@meshwright/triangle-edge/internal';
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
  const { store } = work;
  // A flat triangle's circumcenter may not even be finite. Any point beyond the mesh meets the same subsegment.
  const beyondMesh = (2 * work.precision.extent) / distance(store, store.origin(shortest), store.destination(shortest));
  placeOnBisector(work, shortest, Math.min(beyondMesh, 1e100));
}

/** Puts the spare vertex on an edge's bisector: at the circumcenter, or `limit` edge lengths out if that is nearer. */
export function placeOnBisector({ store }: Workspace, edge: Edge, limit: number): void {
  const a = store.origin(edge);
  const b = store.destination(edge);
  const c = store.apex(edge);
  const toCircumcenter = dot(store, c, a, b) / (2 * Math.abs(cross(store, a, b, c)));
  const out = toCircumcenter < limit ? toCircumcenter : limit;
  const dx = store.x(b) - store.x(a);
  const dy = store.y(b) - store.y(a);
  store.place(store.vertexCount, store.x(a) + (dx / 2 - out * dy), store.y(a) + (dy / 2 + out * dx));
}
