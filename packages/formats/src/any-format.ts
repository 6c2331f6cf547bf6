import { MeshError, type Mesh, type MeshLike } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { readCsv, type CsvReadOptions } from './csv/read-csv.js';
import { writeObj, type ObjOptions } from './graphics/obj.js';
import { readGeoJson, type GeoJsonReadOptions } from './json/read-geojson.js';
import { readJson } from './json/read-json.js';
import { writeGeoJson, type GeoJsonWriteOptions } from './json/write-geojson.js';
import { writeJson } from './json/write-json.js';
import { checkedFileName, checkOptionNames, READ_OPTIONS, WRITE_OPTIONS } from './options.js';
import type { FileContent, ParsedFile } from './parsed-file.js';
import { writeInp, type InpOptions } from './solvers/inp.js';
import { writeMsh, type MshOptions } from './solvers/msh.js';
import { write2dm } from './solvers/sms-2dm.js';
import { writeVtu, type VtuOptions } from './solvers/vtu.js';
import { writeSvg, type SvgOptions } from './svg/write-svg.js';
import { quote } from './text/messages.js';
import { writeOff } from './triangle/off.js';
import { readEle, readNode, readPoly, type TriangleReadOptions } from './triangle/read.js';
import { writeEle, writeNode, writePoly, type TriangleWriteOptions } from './triangle/write.js';

export const readableFormats = ['node', 'poly', 'ele', 'geojson', 'json', 'csv'] as const;
/** The text formats. `writeGlb` gives bytes, and so is not among them. */
// prettier-ignore
export const writableFormats = [
  'svg', 'json', 'geojson', 'msh', 'vtu', 'obj', 'off', 'node', 'ele', 'poly', 'inp', '2dm',
] as const;

export type ReadableFormat = (typeof readableFormats)[number];
export type WritableFormat = (typeof writableFormats)[number];
export type FileFormat = ReadableFormat | WritableFormat;

/** Each format takes the options that concern it. */
export interface AnyFormatReadOptions extends TriangleReadOptions, GeoJsonReadOptions, CsvReadOptions {
  /** Default: the format of `fileName`. */
  format?: FileFormat;
}
export interface AnyFormatWriteOptions
  extends SvgOptions, TriangleWriteOptions, GeoJsonWriteOptions, MshOptions, VtuOptions, InpOptions, ObjOptions {}

const READERS: Record<ReadableFormat, (content: FileContent, options: AnyFormatReadOptions) => ParsedFile> = {
  node: readNode,
  poly: readPoly,
  ele: readEle,
  geojson: readGeoJson,
  json: readJson,
  csv: readCsv,
};

const WRITERS: Record<WritableFormat, (mesh: Mesh | MeshLike, options: AnyFormatWriteOptions) => Iterable<string>> = {
  svg: writeSvg,
  json: writeJson,
  geojson: writeGeoJson,
  msh: writeMsh,
  vtu: writeVtu,
  obj: writeObj,
  off: writeOff,
  node: writeNode,
  ele: writeEle,
  poly: writePoly,
  inp: writeInp,
  '2dm': write2dm,
};

const OTHER_CSV_EXTENSIONS = ['tsv', 'xyz', 'txt'];
const GEOJSON_SEQUENCE_EXTENSIONS = ['geojsonl', 'geojsons', 'geojsonseq', 'ndjson', 'jsonl'];
const OTHER_ENTRIES: readonly [RegExp, string][] = [
  [/\b(?:dxf|svg)$/i, 'readDxf or readSvg from meshwright/cad'],
  [/\b(?:shp|tiff?|asc)$/i, 'readLayer from meshwright/gis'],
];

/** The format that a file's extension stands for, in any case. A bare extension will do. */
export function formatOfFileName(fileName: string): FileFormat | undefined {
  if (typeof fileName !== 'string') refuse('invalid-input', 'The file name', fileName, 'a string');
  const extension = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  if (OTHER_CSV_EXTENSIONS.includes(extension)) return 'csv';
  if (GEOJSON_SEQUENCE_EXTENSIONS.includes(extension)) return 'geojson';
  return [...readableFormats, ...writableFormats].find((format) => format === extension);
}

export function readAnyFormat(content: FileContent, options: AnyFormatReadOptions): ParsedFile {
  const fileName = checkedFileName(options, ['format', ...namesIn(READ_OPTIONS)]);
  const { format = formatOfFileName(fileName) } = options;
  const readable = readableFormats.find((candidate) => candidate === format);
  if (readable) return READERS[readable](content, pick(options, READ_OPTIONS[readable]));
  const entry = OTHER_ENTRIES.find(([pattern]) => pattern.test(format ?? fileName))?.[1];
  if (entry) {
    throw new MeshError(
      'unsupported-format',
      `${fileName}: read this with ${entry}. Here the formats are ${readableFormats.join(', ')}.`,
    );
  }
  const cause =
    format === undefined
      ? 'the name does not show the format, so give `format` or a `fileName` with an extension'
      : `cannot read ${quote(String(format))} files`;
  const known = [...readableFormats, ...OTHER_CSV_EXTENSIONS].join(', ');
  throw new MeshError('unsupported-format', `${fileName}: ${cause}. The readable formats are ${known}.`);
}

/** One file. For the set of three that Triangle writes, see `writeTriangleFiles`. */
export function writeAnyFormat(
  mesh: Mesh | MeshLike,
  format: FileFormat,
  options: AnyFormatWriteOptions = {},
): Iterable<string> {
  checkOptionNames(options, namesIn(WRITE_OPTIONS));
  const writable = writableFormats.find((candidate) => candidate === format);
  const names: Partial<Record<WritableFormat, readonly string[]>> = WRITE_OPTIONS;
  if (writable) return WRITERS[writable](mesh, pick(options, names[writable] ?? []));
  const known = writableFormats.join(', ');
  throw new MeshError(
    'unsupported-format',
    `Cannot write ${quote(String(format))} files. The writable formats are ${known}.`,
  );
}

function namesIn(optionsByFormat: Record<string, readonly string[]>): string[] {
  return [...new Set(Object.values(optionsByFormat).flat())];
}

function pick<Options extends object>(options: Options, names: readonly string[]): Partial<Options> {
  return Object.fromEntries(names.map((name) => [name, options[name as keyof Options]])) as Partial<Options>;
}
