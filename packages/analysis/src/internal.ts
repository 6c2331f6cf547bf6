// Shared between the Meshwright packages, which are released together. Not a public API.
export { createTriangleIndex } from './triangle-index.js';
export { assertReadable, attributesPerPoint, OPTIONAL_FIELDS } from './check-arrays.js';
