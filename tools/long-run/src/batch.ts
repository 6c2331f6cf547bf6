// The work of one thread: run a batch of cases, and shrink the first failure of each new kind.

import { runInNewContext } from 'node:vm';
import { kindOf, loadTrials, type Trial } from '@meshwright/test-support';
import fc from 'fast-check';

export interface Batch {
  family: string;
  seed: number;
  size: number;
  /** How long one case may take before it counts as a hang. */
  timeoutMs: number;
  /** Kinds of fault that need no further example. */
  knownKinds: string[];
}

export interface BatchResult {
  /** The kind of each failed case's first fault. */
  failures: string[];
  /** A shrunk test for each new kind. */
  examples: { kind: string; test: string }[];
}

const TRIALS = await loadTrials();

/** Meshing again, and at another scale, doubles the cost of a case, so only one in so many gets it. */
const RERUN_INTERVAL = 8;
const SHRINKING_TIME_LIMIT_MS = 60_000;

export default function runBatch(batch: Batch, judge: Trial['judge'] = TRIALS[batch.family].judge): BatchResult {
  const trial = TRIALS[batch.family];
  const cases = fc.sample(trial.cases(), { seed: batch.seed, numRuns: batch.size });
  const faults: string[][] = [];
  const judgeAt = (index: number, testCase: unknown): string[] =>
    judge(testCase, { reruns: index % RERUN_INTERVAL === 0 });
  const judgeAlone = (index: number, testCase: unknown): string[] =>
    withTimeout(batch.timeoutMs, () => judgeAt(index, testCase)) ?? [`hang: no answer in ${batch.timeoutMs} ms`];

  // A timeout costs about as much as a case. So many share one, and the case that it interrupts is retried alone.
  while (faults.length < cases.length) {
    withTimeout(batch.timeoutMs, () => {
      while (faults.length < cases.length) faults.push(judgeAt(faults.length, cases[faults.length]));
    });
    if (faults.length < cases.length) faults.push(judgeAlone(faults.length, cases[faults.length]));
  }

  const result: BatchResult = { failures: [], examples: [] };
  for (const [index, [fault]] of faults.entries()) {
    if (!fault) continue;
    const kind = kindOf(fault);
    if (!batch.knownKinds.includes(kind) && !result.failures.includes(kind)) {
      const find = (testCase: unknown): string | undefined =>
        judgeAlone(index, testCase).find((other) => kindOf(other) === kind);
      const smallest = shrink(batch, index, (testCase) => find(testCase) !== undefined) ?? cases[index];
      const comment = (find(smallest) ?? fault).replace(/^/gm, '// ');
      result.examples.push({ kind, test: `${comment}\n${trial.asTest(smallest, `${batch.family}: ${kind}`)}` });
    }
    result.failures.push(kind);
  }
  return result;
}

function shrink({ family, seed }: Batch, index: number, fails: (testCase: unknown) => boolean): unknown {
  const deadline = performance.now() + SHRINKING_TIME_LIMIT_MS;
  const property = fc.property(TRIALS[family].cases(), (testCase) => performance.now() > deadline || !fails(testCase));
  return fc.check(property, { seed, path: String(index), numRuns: 1 }).counterexample?.[0];
}

/** Undefined if the work had to be interrupted. Unlike a timer, this also stops an endless loop. */
function withTimeout<T>(timeout: number, work: () => T): T | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
