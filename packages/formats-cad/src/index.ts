export type { DrawingReadOptions } from './drawing.js';
export { readDxf } from './dxf/read-dxf.js';
export { readSvg } from './svg/read-svg.js';
