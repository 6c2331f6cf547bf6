import { availableParallelism } from 'node:os';
import { loadTrials } from '@meshwright/test-support';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Piscina } from 'piscina';
import type { Batch, BatchResult } from './batch.js';

const LARGEST_BATCH = 500;
/** More than a run has batches, so that runs with different seeds share none. */
const SEED_STRIDE = 1_000_003;
const BATCHES_PER_REPORT = 100;
const FAMILIES = Object.keys(await loadTrials());

const { cases, seed, family, workers, timeout } = new Command('pnpm long-run')
  .description('Judge the mesher on generated cases, and print one shrunk test for each kind of failure.')
  .option('--cases <count>', 'how many cases to run', positiveInteger, 100_000)
  .option('--seed <number>', 'the same seed, count and families give the same cases', positiveInteger, 1)
  .addOption(new Option('--family <names...>', 'the kinds of input').choices(FAMILIES).default(FAMILIES, 'all'))
  .option('--workers <count>', 'how many threads to use', positiveInteger, availableParallelism())
  .option('--timeout <seconds>', 'how long a case may take before it counts as a hang', positiveInteger, 3)
  .parse()
  .opts<{ cases: number; seed: number; family: string[]; workers: number; timeout: number }>();

const pool = new Piscina<Batch, BatchResult>({
  filename: new URL('batch.js', import.meta.url).href,
  minThreads: workers,
  maxThreads: workers,
});
const batchSize = Math.min(LARGEST_BATCH, Math.ceil(cases / family.length));
const failureCounts = new Map<string, number>();
let batchesStarted = 0;
let casesDone = 0;

await Promise.all(Array.from({ length: workers }, runBatches));
await pool.destroy();

const failed = [...failureCounts.values()].reduce((total, count) => total + count, 0);
for (const [kind, count] of failureCounts) console.log(`${kind}: ${count} cases`);
console.log(`Seed ${seed}, ${Math.round(performance.now() / 1000)} s`);
console.log(`${casesDone - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

async function runBatches(): Promise<void> {
  while (batchesStarted * batchSize < cases) {
    const index = batchesStarted++;
    const size = Math.min(batchSize, cases - index * batchSize);
    const { failures, examples } = await pool.run({
      family: family[index % family.length],
      seed: (Math.imul(seed, SEED_STRIDE) + index) | 0,
      size,
      timeoutMs: 1000 * timeout,
      knownKinds: [...failureCounts.keys()],
    });
    for (const { kind, test } of examples) if (!failureCounts.has(kind)) console.log(`${test}\n`);
    for (const kind of failures) failureCounts.set(kind, (failureCounts.get(kind) ?? 0) + 1);
    casesDone += size;
    if ((index + 1) % BATCHES_PER_REPORT === 0) console.error(`${casesDone} of ${cases} cases`);
  }
}

function positiveInteger(text: string): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError('It must be a whole number from 1.');
  return value;
}
