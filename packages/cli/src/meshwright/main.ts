import { dropUnusedPoints } from 'meshwright';
import { CommandError, isMeshError } from '../command-error.js';
import { assertDistinct } from '../files/destination.js';
import { InputFiles } from '../files/input-files.js';
import { writeOutputs } from '../files/write-outputs.js';
import { printLines, runCommand } from '../terminal/run-command.js';
import { fileJob } from './file-job.js';
import { parseFlags, usesMaps, withFlagNames, type Flags } from './flags.js';
import { isDrawing } from './formats.js';
import { refuseIdleFlags } from './idle-flags.js';
import { outputsOf, planOutputs } from './output-plan.js';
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
  assertDistinct(
    plan.map(({ destination }) => destination),
    inputs.opened,
  );

  const made = await job();
  if (flags.dropUnusedPoints) made.mesh = dropUnusedPoints(made.mesh);
  // Files from the other inputs keep the numbers that they have always had.
  if (isMap || isDrawing(format)) flags.writing.uniqueTags ??= true;
  const warnings: string[] = [];
  const outputs = await outputsOf(plan, made, flags, warnings);
  assertDistinct(
    outputs.map(({ destination }) => destination),
    inputs.opened,
  );
  if (!(await writeOutputs(outputs)) || flags.quiet) return;
  const names = outputs.map(({ destination }) => destination.name).join(', ');
  const outcome = names ? `Wrote ${names}` : 'Nothing written: name an output with -o';
  printLines(process.stderr, [...summarize(made, flags, plan.at(0)?.format), ...warnings, outcome]);
}
