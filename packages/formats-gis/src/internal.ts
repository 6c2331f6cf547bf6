// For meshLayers. Not a public API.
export * from './box.js';
export { localSystem, scaleError } from './systems/local-system.js';
export { type CoordinateSystem, readSystem, WGS84 } from './systems/system.js';
export { type Convert, createTransform, type Transform } from './systems/transform.js';
export { systemName } from './vector/geojson-layer.js';
