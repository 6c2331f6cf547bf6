import { extname } from 'node:path';
import {
  dropUnusedPoints,
  formatOfFileName,
  MeshError,
  readableFormats,
  readAnyFormat,
  statistics,
  type FileFormat,
  type Mesh,
  type ParsedFile,
} from 'meshwright';
import { CommandError } from '../command-error.js';
import { assertDistinct } from '../files/destination.js';
import { InputFiles, isStandardInput, type InputFile } from '../files/input-files.js';
import { writeOutputs } from '../files/write-outputs.js';
import { printLines, runCommand } from '../terminal/run-command.js';
import { describeAngles, describeProblems, describeQuality, formatCount } from '../terminal/summary.js';
import { parseFlags, withFlagNames, type Flags } from './flags.js';
import { makeMesh } from './make-mesh.js';
import { outputsOf, planOutputs, type PlannedOutput } from './output-plan.js';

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
  refuseIdleFlags(flags, format, plan.at(0)?.format);
  const areaFile = flags.triangleAreas === undefined ? undefined : inputs.open(flags.triangleAreas);
  const parsed = readInput(file, format, flags, inputs);
  const destinations = plan.map(({ destination }) => destination);
  assertDistinct(destinations, inputs.opened);

  const made = makeMesh(parsed, flags, areaFile);
  const mesh = flags.dropUnusedPoints ? dropUnusedPoints(made) : made;
  const warnings: string[] = [];
  const isComplete = await writeOutputs(outputsOf(plan, mesh, parsed, flags, warnings));
  if (isComplete && !flags.quiet) printLines(process.stderr, [...summarize(mesh, parsed, flags, plan), ...warnings]);
}

function inputFormat({ input, from }: Flags, { fileName }: InputFile): FileFormat {
  const format = from ?? formatOfFileName(extname(input));
  if (format && readableFormats.some((readable) => readable === format)) return format;
  const cause = format
    ? `Cannot read ${fileName}: ${format} is only written.`
    : `Cannot tell the format of ${fileName}.`;
  throw new CommandError(`${cause} Give --from with one of ${readableFormats.join(', ')}.`);
}

/** A flag that would do nothing is more likely a mistake than a wish. */
function refuseIdleFlags(flags: Flags, from: FileFormat, to: FileFormat | undefined): void {
  const needs: [flag: string, value: unknown, applies: boolean, subject: string][] = [
    ['--columns', flags.columns, from === 'csv', 'CSV, TSV and XYZ input'],
    ['--decimal-mark', flags.decimalMark, from === 'csv', 'CSV, TSV and XYZ input'],
    ['--missing-height', flags.missingHeight, from === 'geojson' || from === 'json', 'GeoJSON input'],
    ['--color-by', flags.colorBy, to === 'svg', 'SVG output'],
    ['--width', flags.width, to === 'svg', 'SVG output'],
  ];
  for (const [flag, value, applies, subject] of needs) {
    if (value !== undefined && !applies) throw new CommandError(`${flag} applies only to ${subject}.`);
  }
}

function readInput({ fileName, content }: InputFile, format: FileFormat, flags: Flags, inputs: InputFiles): ParsedFile {
  const { input, columns, decimalMark, missingHeight } = flags;
  const stem = input.slice(0, input.length - extname(input).length);
  const companion = isStandardInput(input) ? undefined : (extension: string) => inputs.openIfPresent(stem, extension);
  return readAnyFormat(content, { fileName, format, companion, columns, decimalMark, missingHeight });
}

function summarize(mesh: Mesh, parsed: ParsedFile, flags: Flags, plan: PlannedOutput[]): string[] {
  const { report } = mesh;
  const measured = statistics(mesh);
  const isConverted = parsed.kind === 'mesh' && parsed.mesh.report === report;
  const { minAngle, maxArea, maxEdgeLength } = flags.meshing;
  const hasBounds = Boolean(minAngle || maxArea || maxEdgeLength || flags.triangleAreas);
  const added = isConverted ? '' : ` (${report.steinerPoints.toLocaleString('en-US')} added)`;
  const names = plan.map(({ destination }) => destination.name).join(', ');
  return [
    [
      formatCount(measured.triangleCount, 'triangle'),
      formatCount(measured.pointCount, 'point') + added,
      formatCount(measured.segmentCount, 'segment'),
    ].join(', '),
    ...(measured.triangleCount > 0 ? [describeAngles(measured)] : []),
    ...(flags.verbose ? describeQuality(measured) : []),
    ...(hasBounds && report.met ? ['All bounds met'] : []),
    ...describeProblems(report, parsed).map(withFlagNames),
    plan.length > 0 ? `Wrote ${names}` : 'Nothing written: name an output with -o',
  ];
}
