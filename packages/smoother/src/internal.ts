// Shared between the Meshwright packages, which are released together. Not a public API.
export { type Smoothing, wantsSmoothing } from './options.js';
export { smoothByPlan } from './smooth.js';
