// A terrain from spot heights and break lines. A third coordinate is a height, and new points interpolate it.

import { mesh, writeObj, writeSvg } from 'meshwright';
import { save } from './support/save.js';

const SIZE = 1000;
const riverY = (x) => 400 + 90 * Math.sin(x / 130);

/** In place of a survey: a V-shaped valley that falls to the east, and one hill. */
export function surveyed(x, y) {
  const hill = 110 * Math.exp(-((x - 650) ** 2 + (y - 780) ** 2) / 130 ** 2);
  return [x, y, 60 - 0.03 * x + 0.3 * Math.abs(y - riverY(x)) + hill];
}

const stations = (count, at) => Array.from({ length: count }, (_, i) => surveyed(...at(i)));
const edge = (at) => stations(20, (i) => at((SIZE * i) / 20));

const border = [
  ...edge((t) => [t, 0]),
  ...edge((t) => [SIZE, t]),
  ...edge((t) => [SIZE - t, SIZE]),
  ...edge((t) => [0, SIZE - t]),
];
// Steps of irrational length scatter points evenly.
const spotHeights = stations(500, (i) => [SIZE * ((0.5 + 0.754878 * i) % 1), SIZE * ((0.5 + 0.56984 * i) % 1)]);
export const river = stations(51, (i) => [20 * i, riverY(20 * i)]);

// Without the break line, triangles would bridge the valley and dam the river.
const breakLine = river.slice(1).map((_, i) => [i, i + 1]);

export const terrain = mesh(
  { points: [...river, ...spotHeights], segments: breakLine, rings: [border] },
  { minAngle: 25 },
);

console.log(`${terrain.triangles.length / 3} triangles`);
export const objPath = await save('terrain.obj', writeObj(terrain));
await save('terrain.svg', writeSvg(terrain));
