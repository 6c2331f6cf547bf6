import { CLIFF_SHAPES } from '../cliff-shapes.js';
import { median, ratiosOf, runJob, type Effort, type Timing } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';

const TARGET = 15;
const TIME_LIMIT_SECONDS = 120;

export function cliffs(effort: Effort): void {
  const sizes = [1e5, 1e6].map((count) => `${whole(count * effort.scale)} points, ms`);
  const rows = [['Input', ...sizes, 'Ratio (range)', 'Target', 'Triangles']];
  for (const shape of Object.keys(CLIFF_SHAPES)) {
    const timings = runJob<Timing[]>('cliff', { shape, effort }, 1000 * TIME_LIMIT_SECONDS);
    if (!timings) {
      rows.push([shape, '', '', `stopped after ${TIME_LIMIT_SECONDS} s`, verdict(Infinity, TARGET), '']);
      continue;
    }
    const [small, large] = timings;
    const ratios = ratiosOf(large.times, small.times);
    const times = timings.map(({ times }) => figure(median(times)));
    rows.push([shape, ...times, medianAndRange(ratios), verdict(median(ratios), TARGET), whole(large.count)]);
  }
  const method =
    'Ten times the points, without refinement. In the last two rows, ten segments each cross a number of edges in ' +
    'proportion to the points, so a ratio of 10 is a constant time per edge crossed.';
  printTable('Cliffs', method, rows);
}
