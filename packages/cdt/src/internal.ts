// Shared between the Meshwright packages, which are released together. Not a public API.
export * from './cavity.js';
export { triangulate } from './delaunay.js';
export { hilbertOrder } from './hilbert-order.js';
export { constrainSegments } from './insert-segments.js';
export * from './legalize.js';
export { anyRealEdge } from './locate.js';
export * from './split-edge.js';
export * from './vertex-predicates.js';
export * from './walk.js';
