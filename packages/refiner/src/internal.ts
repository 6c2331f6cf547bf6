// Shared between the Meshwright packages, which are released together. Not a public API.
export { checkRefineOptions, isSized, REFINE_OPTIONS, type RefinePlan } from './options.js';
export { refineByPlan } from './refine.js';
