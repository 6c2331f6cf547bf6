// A navigation mesh whose obstacles move, with a path across it at each step. Nothing is ever rebuilt.

import { toMesh, writeSvg } from 'meshwright';
import { save } from '../support/save.js';
import { findPath } from './find-path.js';
import { Floor } from './floor.js';

const box = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

const floor = new Floor([box(0, 0, 40, 20), box(19, 7, 2, 6)]);
const crates = [3, 8, 13, 25, 30, 35].flatMap((x) =>
  [2, 8, 14].map((y) => floor.addObstacle(box(x, y + (x % 3), 2, 2))),
);
floor.update();

export const frames = [];
for (let step = 0; step < 12; step++) {
  floor.moveObstacle(crates[(7 * step) % crates.length], 0.3, step % 2 ? 0.8 : -0.8);
  const changed = floor.update();
  const path = findPath(floor, [1, 10], [39, 10]);
  frames.push({ mesh: toMesh(floor.triangulation), path });
  console.log(`Step ${step}: ${changed} triangles changed, and the path has ${path.length - 2} corners`);
}
await save('navigation.svg', writeSvg(frames.at(-1).mesh, { colorBy: 'label' }));
