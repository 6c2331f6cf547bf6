import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import {
  angleBucketQueue,
  fifoQueue,
  formatOfFileName,
  heapQueue,
  readableFormats,
  shortestEdgeQueue,
  writableFormats,
  type AnyFormatReadOptions,
  type FileFormat,
  type MeshOptions,
  type SvgOptions,
} from 'meshwright';
import { CommandError } from '../command-error.js';
import { packageVersion } from '../terminal/run-command.js';

/** What the command line asks for. `meshing` holds only the options that were given. */
export interface Flags extends Pick<AnyFormatReadOptions, 'columns' | 'decimalMark' | 'missingHeight'> {
  input: string;
  output?: string;
  from?: FileFormat;
  to?: FileFormat;
  meshing: MeshOptions;
  triangleAreas?: string;
  dropUnusedPoints?: boolean;
  colorBy?: SvgOptions['colorBy'];
  width?: number;
  quiet?: boolean;
  verbose?: boolean;
}

const QUEUES = {
  fifo: fifoQueue,
  heap: heapQueue,
  'angle-bucket': angleBucketQueue,
  'shortest-edge': shortestEdgeQueue,
};
const MESHING_GROUP = 'Meshing:';
const MIN_WIDTH = 50;

const EXAMPLES = `
Examples:
  meshwright lake.poly --min-angle 30 -o lake.svg
  meshwright parcels.geojson --min-angle 28 --max-area 500 -o parcels.msh
  meshwright heights.csv -o terrain.obj
  meshwright coarse.ele --max-area 0.01 -o fine.ele
  cat lake.poly | meshwright - --from poly --to json > lake.json

For Triangle's switches and file names, use meshwright-triangle.`;

/** Undefined if the arguments only asked for the help or the version, which is then printed. */
export function parseFlags(args: string[]): Flags | undefined {
  const command = defineCommand();
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    const cause = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
    throw new CommandError(`${cause.replace(/(?<![.)])$/, '.')} See meshwright --help.`);
  }
  const values = command.opts();
  const given = command.options
    .filter((option) => option.helpGroupHeading === MESHING_GROUP)
    .map((option) => option.attributeName())
    .filter((name) => name in values);
  const meshing: MeshOptions = Object.fromEntries(given.map((name) => [name, values[name]]));
  if ('queue' in values) meshing.queue = QUEUES[values.queue as keyof typeof QUEUES];
  return { ...values, input: command.args[0], meshing };
}

/** Renames the library's options to their flags, except within paths and quoted text. */
export function withFlagNames(message: string): string {
  const { options } = defineCommand();
  return message.replace(
    /(?<![\w./\\"`-])`?([a-z]+[A-Z]\w*)`?(?![\w/\\]|\.\w)/g,
    (text, name) => options.find((o) => o.attributeName() === name)?.long ?? text,
  );
}

function defineCommand(): Command {
  const positive = numberThat((value) => value > 0, 'a number greater than 0');
  const angle = numberThat((value) => value >= 0 && value < 60, 'an angle from 0 to below 60');
  const count = numberThat((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number from 0');
  const pixels = numberThat((value) => value >= MIN_WIDTH, `a number of pixels from ${MIN_WIDTH}`);
  const anyNumber = numberThat(() => true, 'a number');
  const choice = (flags: string, description: string, choices: string[]): Option =>
    new Option(flags, description).choices(choices);

  return new Command('meshwright')
    .usage('<input> [options] -o <output>')
    .description('Makes a quality triangle mesh from an outline or points, or refines or converts a finished mesh.')
    .argument('<input>', 'a file, or - for standard input')
    .optionsGroup('Input:')
    .option(
      '--from <format>',
      `${readableFormats.join(', ')}, tsv, xyz (default: by extension)`,
      oneOf(readableFormats),
    )
    .option('--columns <x,y,...>', 'CSV: the columns of x, y and any attributes, by name or number from 1', commaList)
    .addOption(choice('--decimal-mark <mark>', 'CSV: the decimal mark, where the file leaves it open', ['.', ',']))
    .option('--missing-height <z>', 'GeoJSON: the height of positions that have none', anyNumber)
    .option('--triangle-areas <file>', 'an .area file with a limit for each triangle of a finished mesh')
    .optionsGroup(MESHING_GROUP)
    .option('--min-angle <degrees>', 'the smallest angle allowed, below 60', angle)
    .option('--max-area <area>', 'the largest triangle allowed', positive)
    .option('--max-edge-length <length>', 'the longest edge allowed', positive)
    .option('--conforming', 'make every triangle Delaunay, across segments too')
    .option('--convex-hull', 'keep the whole hull, and put segments on it')
    .addOption(choice('--fill-rule <rule>', 'how the rings of a JSON input are filled', ['evenodd', 'nonzero']))
    .addOption(choice('--keep-segments <which>', 'never split these segments', ['boundary', 'all']))
    .option('--max-steiner-points <count>', 'stop refining after adding this many points', count)
    .addOption(choice('--queue <order>', 'the order in which bad triangles are split', Object.keys(QUEUES)))
    .addOption(choice('--placement <rule>', 'where new points go', ['circumcenter', 'off-center', 'optimal']))
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'a file, or - for standard output; .node, .ele and .poly are written as a set', once)
    .option('--to <format>', `${writableFormats.join(', ')} (default: by extension)`, oneOf(writableFormats))
    .option('--drop-unused-points', 'leave out points that no triangle uses, and renumber')
    .addOption(choice('--color-by <property>', 'SVG: what fills the triangles', ['none', 'label', 'angle']))
    .option('--width <pixels>', 'SVG: the width of the picture', pixels)
    .optionsGroup('Other:')
    .addOption(new Option('--quiet', 'print only errors').conflicts('verbose'))
    .option('--verbose', 'add sizes and an angle histogram to the summary')
    .version(packageVersion(), '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

function numberThat(isAllowed: (value: number) => boolean, need: string): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`It must be ${need}.`);
    return value;
  };
}

function oneOf(formats: readonly FileFormat[]): (text: string) => FileFormat {
  return (text) => {
    const format = formatOfFileName(text);
    if (format && formats.includes(format)) return format;
    throw new InvalidArgumentError(`Allowed choices are ${formats.join(', ')}.`);
  };
}

function commaList(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.length < 2) throw new InvalidArgumentError('It must name at least x and y, as in lon,lat or 2,3.');
  return items;
}

function once(text: string, previous: string | undefined): string {
  if (previous !== undefined) throw new InvalidArgumentError('There can be only one output.');
  if (text === '') throw new InvalidArgumentError('It must be a file name, or - for standard output.');
  return text;
}
