export { coastline, countryPolygons } from './coastlines.js';
export { comb, fan, perforatedPlate, spiral, square, starPolygon } from './domains.js';
export {
  circlePoints,
  clusteredPoints,
  gridPoints,
  parabolaPoints,
  twoLinesPoints,
  uniformPoints,
} from './point-sets.js';
export { positionsOf, ringSegments, type Point } from './positions.js';
export { seededRandom, type Random } from './random.js';
export { mirror, rotate, scale, transformInput, translate, type Transform } from './transforms.js';
