export type { Placement, RefineOptions, RefineProgress } from './options.js';
export { refine } from './refine.js';
