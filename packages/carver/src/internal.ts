// Shared between the Meshwright packages, which are released together. Not a public API.
export { carveByPlan } from './carve.js';
export { readCarvePlan } from './carve-plan.js';
