import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { checkKeys } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS, refineByPlan } from '@meshwright/refiner/internal';
import { fromMesh, toMesh } from '@meshwright/triangle-edge';
import { storeOf } from '@meshwright/triangle-edge/internal';
import { localAreaLimits } from './local-area-limits.js';

export interface RefineMeshOptions extends RefineOptions {
  /** A limit for each triangle of the previous mesh, binding on all that overlap it. Zero or less means none. */
  triangleAreas?: ArrayLike<number>;
}

/** Refines a finished mesh further. Its points stay where they are, with its labels, markers and attributes. */
export function refineMesh(previous: MeshLike, options: RefineMeshOptions = {}): Mesh {
  checkKeys(options, 'the options', [...REFINE_OPTIONS, 'triangleAreas'], 'option');
  checkRefineOptions(options);
  const triangulation = fromMesh(previous);
  const { triangleAreas } = options;
  const limits = triangleAreas === undefined ? {} : localAreaLimits(toMesh(triangulation), triangleAreas);
  refineByPlan(storeOf(triangulation), { ...options, ...limits });
  return toMesh(triangulation);
}
