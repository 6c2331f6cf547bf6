// Shared between the Meshwright packages, which are released together. Not a public API.
export { checkCarveChoices } from './carve-plan.js';
