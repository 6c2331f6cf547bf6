import { dropUnusedPoints, MeshError } from 'meshwright';
import { CommandError } from '../command-error.js';
import { assertDistinct } from '../files/destination.js';
import { InputFiles } from '../files/input-files.js';
import { writeOutputs } from '../files/write-outputs.js';
import { printLines, runCommand } from '../terminal/run-command.js';
import { parseFlags, withFlagNames, type Flags } from './flags.js';
import { refuseIdleFlags } from './idle-flags.js';
import { makeMesh } from './make-mesh.js';
import { outputsOf, planOutputs } from './output-plan.js';
import { inputFormat, readInput } from './read-input.js';
import { summarize } from './summarize.js';

export function main(): Promise<void> {
  return runCommand('meshwright', async (args) => {
    const flags = parseFlags(args);
    try {
      if (flags) await run(flags);
    } catch (error) {
      throw error instanceof MeshError ? new CommandError(withFlagNames(error.message)) : error;
    }
  });
}

async function run(flags: Flags): Promise<void> {
  const plan = planOutputs(flags);
  const inputs = new InputFiles();
  const file = inputs.open(flags.input);
  const format = inputFormat(flags, file);
  refuseIdleFlags(
    flags,
    format,
    plan.map((output) => output.format),
  );
  const areaFile = flags.triangleAreas === undefined ? undefined : inputs.open(flags.triangleAreas);
  const parsed = await readInput(file, format, flags);
  const destinations = plan.map(({ destination }) => destination);
  assertDistinct(destinations, inputs.opened);

  const made = makeMesh(parsed, flags, areaFile);
  const mesh = flags.dropUnusedPoints ? dropUnusedPoints(made) : made;
  const warnings: string[] = [];
  const isComplete = await writeOutputs(outputsOf(plan, mesh, parsed, flags, warnings));
  if (isComplete && !flags.quiet) printLines(process.stderr, [...summarize(mesh, parsed, flags, plan), ...warnings]);
}
