import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** How thorough a run is. */
export interface Effort {
  /** Multiplies the size of every generated input. */
  scale: number;
  /** The least number of times that each thing is timed. */
  rounds: number;
  /** How long to warm up, and then to go on timing. */
  milliseconds: number;
}

/** Does the work and returns a count of what it made, as a checksum. */
export type Work = () => number | Promise<number>;

export interface Timing {
  /** Milliseconds, one per round. */
  times: number[];
  count: number;
}

/** Warms the works up, then times them in turn, in an order that rotates so that none always inherits the garbage. */
export async function alternate(works: Work[], effort: Effort): Promise<Timing[]> {
  await timeRounds(works, Math.min(2, effort.rounds), effort.milliseconds);
  return timeRounds(works, effort.rounds, effort.milliseconds);
}

async function timeRounds(works: Work[], rounds: number, milliseconds: number): Promise<Timing[]> {
  const timings = works.map((): Timing => ({ times: [], count: 0 }));
  const end = performance.now() + milliseconds;
  for (let round = 0; round < rounds || performance.now() < end; round++) {
    for (let turn = 0; turn < works.length; turn++) {
      const index = (round + turn) % works.length;
      const start = performance.now();
      const count = await works[index]();
      timings[index].times.push(performance.now() - start);
      if (round > 0 && count !== timings[index].count) throw new Error('The same work gave two different results.');
      timings[index].count = count;
    }
  }
  return timings;
}

/** Round by round, so that a slow moment of the machine weighs on both. */
export function ratiosOf(times: number[], baseline: number[]): number[] {
  return times.map((time, round) => time / baseline[round]);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a file of `jobs/` in a new process, which prints its result as JSON. Undefined if it runs out of time. */
export function runJob<Result>(name: string, parameters: unknown, timeout?: number): Result | undefined {
  const file = fileURLToPath(new URL(`jobs/${name}.js`, import.meta.url));
  try {
    return JSON.parse(
      execFileSync(process.execPath, [file, JSON.stringify(parameters)], { encoding: 'utf8', timeout }),
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ETIMEDOUT') return undefined;
    throw error;
  }
}
