// Draws the picture of the page on curves and drawings.

import { writeFile } from 'node:fs/promises';
import { circlePath, mesh, parsePath, writeSvg } from 'meshwright';

const outline = parsePath('M0 0H100A14 14 0 0 1 100 28H44A16 16 0 0 0 28 44V50A14 14 0 0 1 0 50Z');
const slot = parsePath('M56 10H76A4 4 0 0 1 76 18H56A4 4 0 0 1 56 10Z');
const holes = [circlePath([100, 14], 6), circlePath([14, 50], 6), circlePath([14, 14], 2.5)];
const bracket = mesh({ paths: [...outline, ...slot, ...holes] }, { size: 3.5 });
await writeFile(
  new URL('../../docs/images/bracket.svg', import.meta.url),
  writeSvg(bracket, { colorBy: 'none', width: 600 }),
);
