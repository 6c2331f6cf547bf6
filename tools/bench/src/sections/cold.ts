import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FirstCall } from '../jobs/first-call.js';
import { alternate, type Effort, median, ratiosOf, runJob } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';

const LIBRARIES = ['meshwright', 'triangle-wasm'];
const COMMAND = fileURLToPath(new URL('../../../../packages/cli/bin/meshwright.js', import.meta.url));
const SMALL_POLY = '4 2 0 0\n1 0 0\n2 4 0\n3 4 1\n4 0 1\n4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n';

export async function cold(effort: Effort): Promise<void> {
  firstCall(effort);
  await command(effort);
}

function firstCall({ rounds }: Effort): void {
  const runs = Array.from({ length: rounds }, () => LIBRARIES.map((name) => runJob('first-call', name) as FirstCall));
  const [ours, theirs] = LIBRARIES.map((_, i) => runs.map((run) => run[i].loadTime + run[i].callTime));
  const ratio = median(ratiosOf(ours, theirs));
  const method = `Great Britain at 30°, each time in a new process. Both together take ${figure(ratio)} times the peer’s (${verdict(ratio, 3)}).`;
  printTable('The first call', method, [
    ['Library', 'Loading, ms', 'First call, ms', 'Triangles'],
    ...LIBRARIES.map((name, i) => [
      name,
      medianAndRange(runs.map((run) => run[i].loadTime)),
      medianAndRange(runs.map((run) => run[i].callTime)),
      whole(runs[0][i].triangles),
    ]),
  ]);
}

async function command(effort: Effort): Promise<void> {
  const cwd = mkdtempSync(join(tmpdir(), 'meshwright-bench-'));
  writeFileSync(join(cwd, 'small.poly'), SMALL_POLY);
  const run = (args: string[]) => (): number => execFileSync(process.execPath, args, { cwd, stdio: 'pipe' }).length;
  const works = [run([COMMAND, 'small.poly', '--min-angle', '30', '-o', 'small.msh']), run(['-e', '0'])];
  const [ours, bare] = await alternate(works, effort).finally(() => rmSync(cwd, { recursive: true }));
  const ratios = ratiosOf(ours.times, bare.times);
  printTable('The command', 'A .poly file of four points to a .msh file, beside starting Node.', [
    ['Ours, ms', '`node -e 0`, ms', 'Ratio (range)', 'Target'],
    [figure(median(ours.times)), figure(median(bare.times)), medianAndRange(ratios), verdict(median(ratios), 1.7)],
  ]);
}
