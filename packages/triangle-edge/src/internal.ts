// Shared between the Meshwright packages, which are released together. Not a public API.
export * from './attributes.js';
export * from './checkpoint.js';
export * from './collapse.js';
export * from './constrain.js';
export * from './edge.js';
export * from './fan.js';
export * from './flip.js';
export * from './geometry.js';
export * from './remove-triangles.js';
export * from './split.js';
export * from './store.js';
export * from './subsegments.js';
export { reportOf } from './to-mesh.js';
export { storeOf, triangulationOf } from './triangulation.js';
export type * from './handles.js';
export type * from './spare-vertex.js';
export { storeToEdit, whileBusy } from './triangulation.js';
