import Delatin from 'delatin';
import { meshTerrain } from 'meshwright';
import { alternate, type Effort, median, ratiosOf } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';

const TIME_TARGET = 1.25;
const CASES = [
  { side: 320, maxError: 5 },
  { side: 320, maxError: 1 },
  { side: 1000, maxError: 10 },
  { side: 1000, maxError: 2 },
  { side: 4000, maxError: 20 },
];
/** From this side on, a round takes seconds. */
const LARGE_SIDE = 2000;

export async function terrain(effort: Effort): Promise<void> {
  const rows = [['Raster', 'maxError', 'Triangles', "Of Delatin's", 'ms', 'Delatin, ms', 'Ratio (range)', 'Target']];
  for (const { side: fullSide, maxError } of CASES) {
    const side = Math.round(fullSide * Math.sqrt(effort.scale));
    const raster = { values: mountains(side), width: side, height: side };
    const ours = (): number => meshTerrain({ raster }, { maxError }).triangles.length / 3;
    const theirs = (): number => {
      const tin = new Delatin(raster.values, side, side);
      tin.run(maxError);
      return tin.triangles.length / 3;
    };
    const [own, peer] = await alternate([ours, theirs], side < LARGE_SIDE ? effort : { ...effort, rounds: 1 });
    const ratios = ratiosOf(own.times, peer.times);
    rows.push([
      `${side} × ${side}`,
      String(maxError),
      whole(own.count),
      figure(own.count / peer.count),
      ...[own, peer].map(({ times }) => figure(median(times))),
      medianAndRange(ratios),
      verdict(median(ratios), TIME_TARGET),
    ]);
  }
  printTable('Terrain beside Delatin', 'Generated mountains of about 1,000 in height, with no other bound.', rows);
}

/** Waves in turning directions, each shorter and lower than the last, and folded to make ridges and valleys. */
function mountains(side: number): Float32Array {
  const values = new Float32Array(side * side);
  for (let wave = 0, length = 400; length > 4; wave++, length *= 0.75) {
    const [alongX, alongY] = [Math.cos(2.4 * wave) / length, Math.sin(2.4 * wave) / length];
    for (let j = 0, k = 0; j < side; j++) {
      for (let i = 0; i < side; i++) {
        values[k++] += length * Math.abs(Math.sin(wave + Math.PI * (i * alongX + j * alongY)));
      }
    }
  }
  return values;
}
