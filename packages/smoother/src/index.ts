export type { SmoothOptions } from './options.js';
export { smooth } from './smooth.js';
