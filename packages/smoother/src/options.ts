import { checkChoice } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { isSized } from '@meshwright/refiner/internal';

/** The bounds to keep, as `refine` takes them. Those not given are as in the last call of `refine`. */
export type SmoothOptions = Omit<RefineOptions, 'queue' | 'placement'>;

/** The option of `mesh` and `refineMesh`. */
export interface Smoothing {
  /** Move the added points, and add or merge a few, to make triangles more nearly equilateral. On with a size. */
  smooth?: boolean;
}

/** Checks the option too. */
export function wantsSmoothing(options: RefineOptions & Smoothing): boolean {
  checkChoice('smooth', options.smooth, [true, false]);
  return options.smooth ?? isSized(options);
}
