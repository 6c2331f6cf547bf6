// Shared between the Meshwright packages, which are released together. Not a public API.
export { filteredInCircle } from './in-circle.js';
export { isNearer } from './is-nearer.js';
export { filteredOrientation } from './orientation.js';
