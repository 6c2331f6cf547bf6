import { basename, extname } from 'node:path';
import {
  formatOfFileName,
  writableFormats,
  writeAnyFormat,
  writeTriangleFiles,
  type FileFormat,
  type Mesh,
  type MeshInput,
  type ParsedFile,
} from 'meshwright';
import { CommandError } from '../command-error.js';
import { findDestination, type Destination } from '../files/destination.js';
import { isStandardInput } from '../files/input-files.js';
import type { Output } from '../files/write-outputs.js';
import type { Flags } from './flags.js';
import { watchSize } from './size-watch.js';

export interface PlannedOutput {
  destination: Destination;
  format: FileFormat;
}

const TRIANGLE_SET = ['node', 'ele', 'poly'] as const;

/** What goes where: nothing, one output, or Triangle's three files. Each is known to be writable. */
export function planOutputs({ output, to }: Flags): PlannedOutput[] {
  if (output === undefined && to === undefined) return [];
  const name = output ?? '-';
  const destination = findDestination(name);
  const extension = extname(name).slice(1);
  const named = formatOfFileName(extension);
  const format = to ?? named ?? (destination.kind === 'file' ? undefined : 'json');
  if (!format || !writableFormats.some((writable) => writable === format)) {
    throw new CommandError(`Cannot write ${name}: use one of .${writableFormats.join(', .')}, or give --to.`);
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
export function outputsOf(
  plan: PlannedOutput[],
  mesh: Mesh,
  parsed: ParsedFile,
  flags: Flags,
  warnings: string[],
): Output[] {
  const given: MeshInput = parsed.kind === 'input' ? parsed.input : parsed;
  // Outlines make holes and labels that have no point, so the writer then finds all the points itself.
  const { holes, regions }: MeshInput = given.rings?.length || given.polygons?.length ? {} : given;
  const { colorBy, width, input } = flags;
  const title = isStandardInput(input) ? undefined : basename(input);
  const forTriangle = { holes, regions, firstNumber: parsed.firstNumber };
  const options = { ...forTriangle, colorBy, width, title, crs: parsed.crs };
  const set: Partial<Record<FileFormat, Iterable<string>>> =
    plan.length > 1 ? writeTriangleFiles(mesh, forTriangle) : {};
  return plan.map(({ destination, format }) => ({
    destination,
    chunks: set[format] ?? watchSize(writeAnyFormat(mesh, format, options), format, destination.name, warnings),
  }));
}
