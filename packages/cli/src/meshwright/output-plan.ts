import { basename, extname } from 'node:path';
import { writeAnyFormat, writeGlb, writeTriangleFiles, type MeshWarning } from 'meshwright';
import { CommandError } from '../command-error.js';
import { findDestination, type Destination } from '../files/destination.js';
import { isStandardInput } from '../files/input-files.js';
import type { Output } from '../files/write-outputs.js';
import { describeWarning } from '../terminal/summary.js';
import { withFlagNames, type Flags } from './flags.js';
import { formatAmong, INPUT_FORMATS, OUTPUT_FORMATS, type OutputFormat } from './formats.js';
import type { Made } from './job.js';
import { prjBeside } from './prj-beside.js';
import { watchSize } from './size-watch.js';

export interface PlannedOutput {
  destination: Destination;
  format: OutputFormat;
}

const TRIANGLE_SET = ['node', 'ele', 'poly'] as const;

/** What goes where: nothing, one output, or Triangle's three files. Each is known to be writable. */
export function planOutputs({ output, to }: Flags): PlannedOutput[] {
  if (output === undefined && to === undefined) return [];
  const name = output ?? '-';
  const destination = findDestination(name);
  const extension = extname(name).slice(1);
  const named = formatAmong(OUTPUT_FORMATS, extension);
  const needsNoName = destination.kind !== 'file' && !formatAmong(INPUT_FORMATS, extension);
  const format = to ?? named ?? (needsNoName ? 'json' : undefined);
  if (!format) {
    throw new CommandError(`Cannot write ${name}: use one of .${OUTPUT_FORMATS.join(', .')}, or give --to.`);
  }
  if (destination.kind !== 'file' || format !== named || !TRIANGLE_SET.some((member) => member === format)) {
    return [{ destination, format }];
  }
  const nameOf = (member: string): string =>
    name.slice(0, -extension.length) + (extension === extension.toUpperCase() ? member.toUpperCase() : member);
  return TRIANGLE_SET.map((member) => ({
    destination: member === format ? destination : findDestination(nameOf(member)),
    format: member,
  }));
}

/** `warnings` grows as the outputs are written. */
export async function outputsOf(
  plan: PlannedOutput[],
  made: Made,
  flags: Flags,
  warnings: string[],
): Promise<Output[]> {
  const { mesh, holes, regions, firstNumber, crs } = made;
  const { writing, input } = flags;
  const onWarning = (warning: MeshWarning): void => void warnings.push(withFlagNames(describeWarning(warning)));
  const title = isStandardInput(input) ? undefined : basename(input);
  const forTriangle = { holes, regions, firstNumber, order: writing.order, onWarning };
  const options = { ...forTriangle, ...writing, title, crs };
  const set: Partial<Record<OutputFormat, Iterable<string>>> =
    plan.length > 1 ? writeTriangleFiles(mesh, forTriangle) : {};
  const outputs = plan.map(({ destination, format }) => ({
    destination,
    chunks:
      format === 'glb'
        ? writeGlb(mesh, { origin: writing.origin })
        : (set[format] ?? watchSize(writeAnyFormat(mesh, format, options), format, destination.name, warnings)),
  }));
  const sms = plan.find(({ format }) => format === '2dm');
  if (sms && mesh.attributes.length === 0) {
    warnings.push('Warning: the mesh has no heights, so every node is at 0. To add them, mesh with --heights.');
  }
  return sms?.destination.kind === 'file'
    ? [...outputs, ...(await prjBeside(sms.destination.name, made, warnings))]
    : outputs;
}
