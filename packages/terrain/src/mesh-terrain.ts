import { delaunay } from '@meshwright/cdt';
import type { Mesh } from '@meshwright/mesh-data';
import { refine } from '@meshwright/refiner';
import { smooth } from '@meshwright/smoother';
import { toMesh } from '@meshwright/triangle-edge';
import { withHeights } from './add-heights.js';
import { carveDomain } from './domain.js';
import { followGreedily, followWithBounds } from './follow-raster.js';
import { groundOf } from './ground-of.js';
import { optionsByStage, type StageOptions, type TerrainInput, type TerrainOptions } from './terrain-options.js';

/** These limit the work, and ask nothing of the triangles. */
const LIMITS = ['maxSteinerPoints', 'onProgress'];

/** Meshes a raster of heights, which become the first attribute, to within `maxError` and the other bounds. */
export function meshTerrain(input: TerrainInput, options: TerrainOptions = {}): Mesh {
  const stages = optionsByStage(input, options);
  const { maxError, refining } = stages;
  // Refining nothing has the options checked before any work is done.
  refine(delaunay([]), refining);
  const { raster, ...geometry } = input;
  const ground = groundOf(raster);

  const triangulation = carveDomain(geometry, ground, stages);
  if (maxError === undefined) refine(triangulation, refining);
  else if (hasOtherBounds(input, stages)) followWithBounds(triangulation, ground, maxError, refining, stages.isSized);
  else followGreedily(triangulation, ground, maxError, refining);
  if (stages.smooths) smooth(triangulation);
  return withHeights(toMesh(triangulation), ground);
}

function hasOtherBounds({ regions = [], paths, shapes }: TerrainInput, { refining, smooths }: StageOptions): boolean {
  const isAsked = Object.entries(refining).some(([name, value]) => value !== undefined && !LIMITS.includes(name));
  return isAsked || smooths || regions.some(({ maxArea }) => maxArea !== undefined) || (paths ?? shapes) !== undefined;
}
