// Shared between the Meshwright packages, which are released together. Not a public API.
export { checkRefineOptions, isSized, REFINE_OPTIONS, type RefinePlan, withDefaults } from './options.js';
export { hasBounds, refineByPlan } from './refine.js';

// For the smoother, and for cutting a domain into parts.
export type { Bounds } from './bounds/bounds.js';
export { Encroachment } from './bounds/encroachment.js';
export { Flaw } from './bounds/flaws.js';
export { Measures } from './bounds/measures.js';
export type { Budget } from './ending/budget.js';
export { Precision } from './ending/precision.js';
export { Runs } from './features/runs.js';
export type { Goal } from './goal.js';
export { Tag } from './loop/tags.js';
export { Star } from './moves/star.js';
export { resumeGoal } from './resume.js';
export { Surface } from './spatial/surface.js';
export { SizeBounds } from './bounds/size-bounds.js';
export { Aim } from './sizes/aim.js';
export { readSources } from './sizes/read-sources.js';
export { DEFAULT_GROWTH, MEAN_AREA_BY_SIZE, SizeField } from './sizes/size-field.js';
