// Shared between the Meshwright packages, which are released together. Not a public API.
export * from './cavity.js';
export { settle } from './editing/lift.js';
export { ensureDelaunay } from './ensure-delaunay.js';
export { hilbertOrder } from './hilbert-order.js';
export * from './legalize.js';
export { SegmentInserter } from './segments/segment-inserter.js';
export { leadThroughApex, ON_SEGMENT } from './segments/rounding.js';
export * from './split-edge.js';
export * from './vertex-predicates.js';
export * from './walk.js';
