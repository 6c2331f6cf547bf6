import { dropUnusedPoints } from 'meshwright';
import { CommandError, isMeshError } from '../command-error.js';
import { assertDistinct, type Destination } from '../files/destination.js';
import { InputFiles } from '../files/input-files.js';
import { writeOutputs } from '../files/write-outputs.js';
import { usesParts } from '../parts/part-flags.js';
import { printLines, runCommand } from '../terminal/run-command.js';
import { fileJob } from './file-job.js';
import { parseFlags, usesMaps, withFlagNames, type Flags } from './flags.js';
import { isDrawing } from './formats.js';
import { refuseIdleFlags } from './idle-flags.js';
import type { Made } from './job.js';
import { outputsOf, planOutputs, type PlannedOutput } from './output-plan.js';
import { inputFormat } from './read-input.js';
import { summarize } from './summarize.js';

export function main(): Promise<void> {
  return runCommand('meshwright', async (args) => {
    const flags = parseFlags(args);
    try {
      if (flags) await run(flags);
    } catch (error) {
      throw isMeshError(error) ? new CommandError(withFlagNames(error.message)) : error;
    }
  });
}

async function run(flags: Flags): Promise<void> {
  const isInParts = usesParts(flags);
  const plan = planOutputs(flags);
  const inputs = new InputFiles();
  const file = inputs.open(flags.input);
  const format = await inputFormat(flags, file);
  refuseIdleFlags(
    flags,
    format,
    plan.map((output) => output.format),
  );
  const isMap = usesMaps(flags, format);
  const prepare = isMap ? (await import('./map-job.js')).mapJob : fileJob;
  const job = await prepare(file, format, flags, inputs);
  assertDistinct(plan.map(destinationOf), inputs.opened);

  if (flags.writeParts !== undefined) {
    const lines = await (await import('../parts/write-parts.js')).writeParts(job, flags.writeParts, flags);
    return printLines(process.stderr, flags.quiet ? [] : lines);
  }
  const made = await job(isInParts ? (await import('../parts/mesher.js')).mesherFor(flags, inputs) : undefined);
  if (flags.dropUnusedPoints) made.mesh = dropUnusedPoints(made.mesh);
  // For other inputs the writer's default stands, as solvers' input files rely on its numbers.
  if (isMap || isDrawing(format)) flags.writing.uniqueTags ??= true;
  await writeAndTell(made, plan, flags, inputs);
}

async function writeAndTell(made: Made, plan: PlannedOutput[], flags: Flags, inputs: InputFiles): Promise<void> {
  const warnings: string[] = [];
  const outputs = await outputsOf(plan, made, flags, warnings);
  assertDistinct(outputs.map(destinationOf), inputs.opened);
  if (!(await writeOutputs(outputs)) || flags.quiet) return;
  const names = outputs.map(({ destination }) => destination.name).join(', ');
  const outcome = names ? `Wrote ${names}` : 'Nothing written: name an output with -o';
  printLines(process.stderr, [...summarize(made, flags, plan.at(0)?.format), ...warnings, outcome]);
}

function destinationOf({ destination }: { destination: Destination }): Destination {
  return destination;
}
