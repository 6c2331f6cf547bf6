import type { Ground } from './ground.js';
import { ProjectedGround } from './projected-ground.js';
import { checkRaster, type Raster } from './raster.js';
import { UprightGround } from './upright-ground.js';

export function groundOf(raster: Raster): Ground {
  checkRaster(raster);
  return raster.projection ? new ProjectedGround(raster, raster.projection) : new UprightGround(raster);
}
