import type { MeshReport } from '@meshwright/mesh-data';
import { checkKeys } from '@meshwright/mesh-data/internal';
import { checkRefineOptions, REFINE_OPTIONS, resumeGoal } from '@meshwright/refiner/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import { reportOf, type Store, storeToEdit, type Vertex, whileBusy } from '@meshwright/triangle-edge/internal';
import type { SmoothOptions } from './options.js';
import { Smoother } from './smoother.js';

/**
 * Makes the triangles more nearly equilateral, by moving the points that refinement added, and adding or merging a few.
 * It breaks no bound that was met, and the mesh stays constrained Delaunay.
 */
export function smooth(triangulation: Triangulation, options: SmoothOptions = {}): MeshReport {
  const names = REFINE_OPTIONS.filter((name) => name !== 'queue' && name !== 'placement');
  checkKeys(options, 'the options', names, 'option');
  checkRefineOptions(options);
  const store = storeToEdit(triangulation);
  smoothByPlan(store, options);
  return reportOf(store);
}

/** `smooth` on checked input. Vertices that are `loose` may move too, but are never removed. */
export function smoothByPlan(store: Store, options: SmoothOptions, isLoose?: (vertex: Vertex) => boolean): void {
  if (store.liveTriangleCount() === 0) return;
  whileBusy(store, () =>
    resumeGoal(store, options, (goal, budget) => new Smoother(store, goal, budget, isLoose).run()),
  );
}
