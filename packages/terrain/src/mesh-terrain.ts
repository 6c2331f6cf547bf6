import type { Mesh, MeshInput } from '@meshwright/mesh-data';
import { checkKeys, INPUT_FIELDS, withArrayPositions } from '@meshwright/mesh-data/internal';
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
  checkKeys(input, 'the input', ['raster', ...INPUT_FIELDS], 'field');
  const { raster, ...given } = input;
  const geometry = withArrayPositions(given);
  const stages = optionsByStage(geometry, options);
  const { maxError, refining } = stages;
  const ground = groundOf(raster);

  const triangulation = carveDomain(geometry, ground, stages);
  if (maxError === undefined) refine(triangulation, refining);
  else if (hasOtherBounds(geometry, stages)) {
    followWithBounds(triangulation, ground, maxError, refining, stages.isSized);
  } else followGreedily(triangulation, ground, maxError, refining);
  if (stages.smooths) smooth(triangulation);
  return withHeights(toMesh(triangulation), ground);
}

function hasOtherBounds(
  { regions = [], paths, shapes, curves }: MeshInput,
  { refining, smooths }: StageOptions,
): boolean {
  const isAsked = Object.entries(refining).some(([name, value]) => value !== undefined && !LIMITS.includes(name));
  return (
    isAsked ||
    smooths ||
    regions.some(({ maxArea }) => maxArea !== undefined) ||
    (paths ?? shapes ?? curves) !== undefined
  );
}
