export { delaunay, type DelaunayOptions } from './delaunay.js';
export { insertSegments, type InsertSegmentsOptions } from './insert-segments.js';
export { locate } from './locate.js';
