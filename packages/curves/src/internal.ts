// Shared between the Meshwright packages, which are released together. Not a public API.
export * from './bezier.js';
export { arcBetween, DEGREE, direction, ellipseArc, withChainEnds } from './build/arcs.js';
export { transformed } from './build/paths.js';
export * from './project.js';
export { checkMaxTurn, divideSharedCurves } from './divide/divide-curves.js';
export { BoxIndex, boxOf, type Box } from './boxes.js';
export { resolutionOf } from './check-path.js';
export { flatten } from './divide/flatten.js';
