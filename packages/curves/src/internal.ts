// Shared between the Meshwright packages, which are released together. Not a public API.
// prettier-ignore
export {
  angleBetween, type CurvePoint, degreeOf, distanceBetween, endOf, evaluate, lineBetween, offset, partOf, type Point,
  reversed, ROUNDING_STEPS, roundingOf, sizeOf, startOf, thicknessOf,
} from './bezier.js';
export { arcBetween, DEGREE, direction, ellipseArc, withChainEnds } from './build/arcs.js';
export { transformed } from './build/paths.js';
export { nearestOnCurve, pieceBetween, pointOverChord } from './project.js';
export { checkMaxTurn } from './divide/divide-curves.js';
export { graphOf } from './divide/graph-of.js';
export { BoxIndex, boxOf, type Box } from './boxes.js';
export { resolutionOf } from './check-path.js';
export { flatten } from './divide/flatten.js';
