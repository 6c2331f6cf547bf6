import { availableParallelism } from 'node:os';
import type { ThreadsJob, ThreadsResult } from '../jobs/threads.js';
import { median, ratiosOf, runJob, type Effort } from '../measure.js';
import { figure, medianAndRange, printTable, whole } from '../print.js';

const WORKS: [name: string, job: Omit<ThreadsJob, 'threads'>][] = [
  ['A square at 30°', { domain: 'square', bound: 'maxArea', triangles: 6e6 }],
  ['Sweden at 30°', { domain: 'Sweden', bound: 'maxArea', triangles: 6e6 }],
  ['A square with `size`', { domain: 'square', bound: 'size', triangles: 2e6 }],
];
/** Each round takes seconds. */
const MOST_ROUNDS = 3;

export function pool(effort: Effort): void {
  const threads = Math.max(2, availableParallelism());
  const rows = WORKS.map(([name, job]) => {
    const run = (count: number): ThreadsResult =>
      runJob('threads', { ...job, triangles: job.triangles * effort.scale, threads: count }) as ThreadsResult;
    const rounds = Array.from({ length: Math.min(effort.rounds, MOST_ROUNDS) }, () => [run(1), run(threads)]);
    const [alone, shared] = [0, 1].map((side) => rounds.map((round) => round[side].time));
    const [counts, countsInParts] = rounds[0].map(({ triangles }) => triangles);
    return [
      name,
      whole(counts),
      figure(median(alone)),
      figure(median(shared)),
      medianAndRange(ratiosOf(shared, alone)),
      (countsInParts / counts).toFixed(4),
    ];
  });
  printTable(
    'Several threads',
    '`meshInParallel` beside `mesh`, each in a new process. Starting the threads, cutting and joining are included.',
    [
      ['Work', 'Triangles', 'One thread, ms', `${threads} threads, ms`, 'Time ratio (range)', 'Triangle ratio'],
      ...rows,
    ],
  );
}
