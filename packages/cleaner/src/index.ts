export type { CleaningReport } from '@meshwright/mesh-data';
export { clean } from './clean.js';
export type { CleanOptions } from './options.js';
