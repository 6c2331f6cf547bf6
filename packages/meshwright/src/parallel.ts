export * from './parallel/browser.js';
export { meshInParallel, type ParallelOptions } from './parallel/mesh-in-parallel.js';
