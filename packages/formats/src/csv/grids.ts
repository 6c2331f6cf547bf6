import { fileError } from '../text/messages.js';
import type { CsvRecord } from './records.js';

const CONVERT = 'Convert it with gdal_translate to a GeoTIFF.';

/** Each kind of raster, with how two of its first lines start. */
const GRIDS: readonly [name: string, starts: RegExp[], advice: string][] = [
  [
    'an ESRI ASCII grid',
    [/^\s*ncols[\s,;]+\d/i, /^\s*nrows[\s,;]+\d/i],
    'Give it the extension .asc, to read it as a map layer.',
  ],
  ['a GRASS ASCII grid', [/^\s*rows:\s*\d/i, /^\s*cols:\s*\d/i], CONVERT],
  ['a Surfer grid', [/^DSAA\s*$/, /^\s*\d+\s+\d+\s*$/], CONVERT],
];

/** The rows of a raster would pass for points with many attributes. */
export function refuseGrid(sample: CsvRecord[], fileName: string): void {
  for (const [name, starts, advice] of GRIDS) {
    if (!starts.every((start) => sample.some(({ text }) => start.test(text)))) continue;
    throw fileError(fileName, sample[0].line, `this is ${name}: a raster, not a list of points. ${advice}`);
  }
}
