export type { FillRule, SegmentRange } from '@meshwright/mesh-data';
export { carve } from './carve.js';
export type { CarveOptions } from './carve-plan.js';
export { removeTriangles, setLabel } from './edit-faces.js';
