import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { alternate, median } from '../dist/measure.js';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const smokeRun = (section) => execFileSync(process.execPath, [main, section, '--smoke'], { encoding: 'utf8' });

test.each(['cold', 'queues', 'placements', 'growth', 'even', 'cliffs', 'editing', 'cleaning', 'terrain', 'pool'])(
  '%s prints a table of numbers',
  (section) => {
    const output = smokeRun(section);
    expect(output).toMatch(/^\|.*\d.*\|$/m);
    expect(output).not.toMatch(/NaN|undefined|stopped/);
  },
);

test('without refinement, every peer makes as many triangles as we do', () => {
  const rows = smokeRun('peers').match(/^\| (Delaunay|.*unrefined).*/gm);
  expect(rows).toHaveLength(7);
  for (const row of rows) {
    const [ours, theirs] = row
      .split('|')
      .slice(-3, -1)
      .map((cell) => Number(cell.replaceAll(',', '')));
    // earcut leaves out collinear points.
    expect(theirs / ours).toBeCloseTo(1, row.includes('earcut') ? 1 : 9);
  }
});

test('works take turns at going first', async () => {
  let order = '';
  const works = ['a', 'b'].map((name) => () => ((order += name), 1));
  const timings = await alternate(works, { scale: 1, rounds: 3, milliseconds: 0 });
  expect(order.slice(-6)).toBe('abbaab');
  expect(timings.map(({ times }) => times.length)).toEqual([3, 3]);
});

test('the median of an even count lies between the middle two', () => {
  expect([median([9, 1, 2]), median([10, 9, 1, 2])]).toEqual([2, 5.5]);
});
