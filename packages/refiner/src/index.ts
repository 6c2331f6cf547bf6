export type { Placement, PlacementFunction, RefineOptions, RefineProgress } from './options.js';
export { refine } from './refine.js';
