import { extname } from 'node:path';
import { readAnyFormat, type ParsedFile, type ReadableFormat } from 'meshwright';
import { CommandError } from '../command-error.js';
import type { InputFile } from '../files/input-files.js';
import type { Flags } from './flags.js';
import { formatAmong, INPUT_FORMATS, isDrawing, OUTPUT_FORMATS, type InputFormat } from './formats.js';

export async function inputFormat({ input, from }: Flags, { fileName }: InputFile): Promise<InputFormat> {
  const format = from ?? formatAmong(INPUT_FORMATS, extname(input));
  if (format) return format;
  if (/\.dwg$/i.test(input)) {
    throw new CommandError(`Cannot read ${fileName}: DWG is not read. Save the drawing as DXF.`);
  }
  // Its reader knows more kinds than it reads, and says how to convert the others.
  if ((await import('meshwright/gis')).isMapFile(input)) return 'shp';
  const written = formatAmong(OUTPUT_FORMATS, extname(input));
  throw new CommandError(
    written
      ? `Cannot read ${fileName}: ${written} is only written. To refine or convert a mesh later, keep it as .json or .ele.`
      : `Cannot tell the format of ${fileName}. Give --from with one of ${INPUT_FORMATS.join(', ')}.`,
  );
}

export async function readInput(
  { fileName, content, companion }: InputFile,
  format: InputFormat,
  flags: Flags,
): Promise<ParsedFile> {
  const { columns, decimalMark, missingHeight, layers, meshing } = flags;
  if (isDrawing(format)) {
    const { readDxf, readSvg } = await import('meshwright/cad');
    return (format === 'dxf' ? readDxf : readSvg)(content, { fileName, layers, tolerance: meshing.tolerance });
  }
  return readAnyFormat(content, {
    fileName,
    format: format as ReadableFormat,
    companion,
    columns,
    decimalMark,
    missingHeight,
  });
}
