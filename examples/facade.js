// One call: outlines in, a quality mesh out. A ring inside another is a hole.

import { mesh, writeSvg } from 'meshwright';
import { circle } from './support/circle.js';
import { save } from './support/save.js';

const bracket = [0, 0, 10, 0, 10, 3, 4, 3, 3, 4, 3, 8, 0, 8];
const boltHoles = [circle(8.5, 1.5, 0.7, 32), circle(1.5, 6.5, 0.7, 32)];

export const result = mesh({ rings: [bracket, ...boltHoles] }, { minAngle: 30, maxArea: 0.2 });

console.log(`${result.triangles.length / 3} triangles; every bound met: ${result.report.met}`);
await save('bracket.svg', writeSvg(result));
