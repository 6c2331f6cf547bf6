// Shared between the Meshwright packages, which are released together. Not a public API.
export * from './arrays.js';
export * from './checks.js';
export * from './edge-table.js';
export { isGraph } from './graph.js';
export { emptyReport } from './mesh.js';
export * from './position-objects.js';
export * from './read-indices.js';
export * from './read-names.js';
export * from './read-points.js';
export * from './read-regions.js';
export * from './warnings.js';
export { INPUT_FIELDS, toSharedGraph } from './to-graph.js';
export { BoxTree } from './box-tree.js';
export * from './read-curves.js';
