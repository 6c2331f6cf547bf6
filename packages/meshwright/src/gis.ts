export * from '@meshwright/formats-gis';
export { degreeWarnings } from './gis/degrees.js';
export { type MapMesh, meshLayers } from './gis/mesh-layers.js';
export type { MapLayers, MapOptions } from './gis/options.js';
