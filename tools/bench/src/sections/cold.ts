import type { FirstCall } from '../jobs/first-call.js';
import { runJob, type Effort } from '../measure.js';
import { medianAndRange, printTable, whole } from '../print.js';

const LIBRARIES = ['meshwright', 'triangle-wasm'];

export function cold({ rounds }: Effort): void {
  const runs = Array.from({ length: rounds }, () => LIBRARIES.map((name) => runJob('first-call', name) as FirstCall));
  printTable('The first call', 'Great Britain at 30°, each time in a new process. Median and range.', [
    ['Library', 'Loading, ms', 'First call, ms', 'Triangles'],
    ...LIBRARIES.map((name, i) => [
      name,
      medianAndRange(runs.map((run) => run[i].loadTime)),
      medianAndRange(runs.map((run) => run[i].callTime)),
      whole(runs[0][i].triangles),
    ]),
  ]);
}
