// One mesh, made on several threads. It depends on the number of parts, and not on the machine.

import { writeSvg } from 'meshwright';
import { meshInParallel } from 'meshwright/parallel';
import { circle } from './support/circle.js';
import { save } from './support/save.js';

const outline = [0, 0, 12, 0, 12, 5, 0, 5];
const holes = [2, 6, 10].map((x) => circle(x, 2.5, 1, 96));

export const plate = await meshInParallel(
  { rings: [outline, ...holes] },
  { minAngle: 30, maxArea: 0.004, parts: 4, signal: AbortSignal.timeout(120_000) },
);

console.log(`${plate.triangles.length / 3} triangles; every bound met: ${plate.report.met}`);
await save('parallel.svg', writeSvg(plate));
