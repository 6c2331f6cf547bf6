export { arcPath, circlePath, ellipsePath, type EllipseOptions } from './build/arcs.js';
export { splinePath, type SplineOptions } from './build/b-spline.js';
export { parsePath } from './build/parse-path.js';
export { joinPaths, linePath, transformPath, type Matrix, type PathOptions } from './build/paths.js';
export { splineThroughPath, type SplineThroughOptions } from './build/spline-through.js';
export { divideCurves, type CurveOptions, type DivideCurvesOptions } from './divide/divide-curves.js';
