export { delaunay, type DelaunayOptions } from './delaunay.js';
export { insertPoint, type InsertPointOptions } from './editing/insert-point.js';
export { movePoint } from './editing/move-point.js';
export { removePoint } from './editing/remove-point.js';
export { removeSegments } from './editing/remove-segments.js';
export { locate } from './location/locate.js';
export { insertSegments, type InsertSegmentsOptions } from './segments/insert-segments.js';
