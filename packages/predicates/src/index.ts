export { circumcenter, crossingPoint } from './constructions.js';
export { inCircle } from './in-circle.js';
export { orientation } from './orientation.js';
