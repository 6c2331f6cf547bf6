import type { Mesh } from '@meshwright/mesh-data';
import { addHeights } from './add-heights.js';
import { groundOf } from './ground-of.js';
import type { Raster } from './raster.js';

export type { Raster, RasterProjection } from './raster.js';

/** The mesh, with the raster's heights as its first attribute. */
export function withHeights(mesh: Mesh, raster: Raster): Mesh {
  return addHeights(mesh, groundOf(raster));
}
