export { carve } from './carve.js';
export type { CarveOptions } from './carve-plan.js';
export type { FillRule, SegmentRange } from '@meshwright/mesh-data';
