import { CommanderError } from 'commander';
import type { AnyFormatReadOptions, AnyFormatWriteOptions, MeshOptions } from 'meshwright';
import type { MapOptions } from 'meshwright/gis';
import { CommandError } from '../command-error.js';
import { defineCommand, MAP_GROUP, MESHING_GROUPS, QUEUES } from './define-command.js';
import { isMapFormat, type InputFormat, type OutputFormat } from './formats.js';

/** The flags that are writers' options, each with the formats that take it. */
export const WRITING_FLAGS = {
  order: ['msh', 'inp', 'vtu', 'ele', 'node'],
  uniqueTags: ['msh'],
  keepUnusedPoints: ['msh', 'inp', '2dm'],
  keepInnerLines: ['msh'],
  colorBy: ['svg'],
  width: ['svg'],
  origin: ['obj', 'glb'],
  heightAsZ: ['vtu'],
} satisfies Partial<Record<keyof AnyFormatWriteOptions, OutputFormat[]>>;

/** The options of `meshLayers`, and its layers by their file names. */
interface MapFlags extends Omit<MapOptions, keyof MeshOptions> {
  zones?: string[];
  lines?: string[];
  sizeNear?: { file: string; size: number }[];
  heights?: string;
}

/** What the command line asks for. `meshing`, `mapping` and `writing` hold only the options that were given. */
export interface Flags extends Pick<AnyFormatReadOptions, 'columns' | 'decimalMark' | 'missingHeight'> {
  input: string;
  output?: string;
  from?: InputFormat;
  to?: OutputFormat;
  meshing: MeshOptions;
  mapping: MapFlags;
  writing: Pick<AnyFormatWriteOptions, keyof typeof WRITING_FLAGS>;
  layers?: string[];
  triangleAreas?: string;
  dropUnusedPoints?: boolean;
  threads?: number;
  parts?: number;
  writeParts?: string;
  joinParts?: string;
  quiet?: boolean;
  verbose?: boolean;
}

/** Undefined if the arguments only asked for the help or the version, which is then printed. */
export function parseFlags(args: string[]): Flags | undefined {
  const command = defineCommand();
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    const cause = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
    const hint =
      error.code === 'commander.excessArguments'
        ? ' Name the output with -o, and more layers with --zones, --lines or --heights.'
        : '';
    throw new CommandError(`${cause.replace(/(?<![.)])$/, '.')}${hint} See meshwright --help.`);
  }
  const values = command.opts();
  if (values.keepUnusedPoints && values.dropUnusedPoints) {
    throw new CommandError('Give --keep-unused-points or --drop-unused-points, not both.');
  }
  const given = (names: string[]): object =>
    Object.fromEntries(names.filter((name) => name in values).map((name) => [name, values[name]]));
  const namesUnder = (headings: string[]): string[] =>
    command.options.filter((o) => headings.includes(o.helpGroupHeading ?? '')).map((o) => o.attributeName());
  const meshing: MeshOptions = given(namesUnder(MESHING_GROUPS));
  if ('queue' in values) meshing.queue = QUEUES[values.queue as keyof typeof QUEUES];
  return {
    ...values,
    input: command.args[0],
    meshing,
    mapping: given(namesUnder([MAP_GROUP])),
    writing: given(Object.keys(WRITING_FLAGS)),
  };
}

export function usesMaps({ mapping }: Flags, format: InputFormat): boolean {
  return isMapFormat(format) || Object.keys(mapping).length > 0;
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Renames the library's options to their flags, except within paths and quoted text. A plain word needs backticks, unless it is the subject. */
export function withFlagNames(message: string): string {
  const names = new Set(defineCommand().options.map((option) => option.attributeName()));
  return message
    .replace(/^[a-z]+(?= (?:is|asks|must|needs) )/, (word) => (names.has(word) ? flagOf(word) : word))
    .replace(/(?<![\w./\\"`-])(?:`?([a-z]+[A-Z]\w*)`?|`([a-z]+)`)(?![\w/\\]|\.\w)/g, (text, camelCase, word) =>
      names.has(camelCase ?? word) ? flagOf(camelCase ?? word) : text,
    );
}
