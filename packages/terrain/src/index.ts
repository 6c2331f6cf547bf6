export { addHeights } from './add-heights.js';
export { meshTerrain } from './mesh-terrain.js';
export type { Raster, RasterProjection } from './raster.js';
export type { TerrainInput, TerrainOptions } from './terrain-options.js';
