import type { MeshInput } from 'meshwright';
import { CommandError } from '../command-error.js';
import { flagOf, usesMaps, WRITING_FLAGS, type Flags } from './flags.js';
import { isDrawing, type InputFormat, type OutputFormat } from './formats.js';

/** A flag that would do nothing is more likely a mistake than a wish. */
export function refuseIdleFlags(flags: Flags, from: InputFormat, to: OutputFormat[]): void {
  const isMap = usesMaps(flags, from);
  const needs: [option: keyof Flags, applies: boolean, subject: string][] = [
    ['layers', isDrawing(from), 'DXF and SVG input'],
    ['columns', from === 'csv', 'CSV, TSV and XYZ input'],
    ['decimalMark', from === 'csv', 'CSV, TSV and XYZ input'],
    ['missingHeight', from === 'geojson' || from === 'json' || isMap, 'GeoJSON and map layers'],
  ];
  for (const [option, applies, subject] of needs) {
    if (flags[option] !== undefined && !applies) {
      throw new CommandError(`${flagOf(option)} applies only to ${subject}.`);
    }
  }
  for (const [option, formats] of Object.entries<OutputFormat[]>(WRITING_FLAGS)) {
    if (!(option in flags.writing) || to.some((format) => formats.includes(format))) continue;
    const names = new Intl.ListFormat('en-GB').format(formats.map((format) => format.toUpperCase()));
    throw new CommandError(`${flagOf(option)} applies only to ${names} output.`);
  }
}

/** The same, for the flags that depend on what the file turned out to hold. */
export function refuseFlagsIdleOn(input: MeshInput, { meshing, triangleAreas }: Flags): void {
  if (triangleAreas !== undefined) {
    throw new CommandError('--triangle-areas needs a finished mesh as input, such as an .ele file.');
  }
  const { fillRule, maxTurn } = meshing;
  const hasPaths = Boolean(input.paths ?? input.shapes);
  if (fillRule && !(hasPaths || input.rings || (!input.polygons && input.segments?.length))) {
    throw new CommandError(
      '--fill-rule applies only to "rings", paths, or segments without polygons, and this input has none.',
    );
  }
  if (maxTurn && !(hasPaths || input.curves)) {
    throw new CommandError('--max-turn applies only to curves, and this input has none.');
  }
}
