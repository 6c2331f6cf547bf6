import { decode, fileError, parseNumber, quote } from '@meshwright/formats/internal';
import { companionText, type MapFile, readAll } from '../files/byte-source.js';
import { toGeoTiff } from '../files/file-kinds.js';
import type { RasterLayer, RasterWindow } from '../layer.js';
import { checkedWindow } from './window.js';

// prettier-ignore
const KEYWORDS = [
  'ncols', 'nrows', 'xllcorner', 'yllcorner', 'xllcenter', 'yllcenter', 'cellsize', 'dx', 'dy', 'nodata_value',
];
const DEFAULT_NO_DATA = -9999;
/** A stand-in beyond this is the end of the range of single precision, which is written with as few as six digits. */
const HUGE_NO_DATA = 1e30;
const HUGE_SLACK = 1e-5;
const NOT_A_NUMBER = /^[+-]?(?:nan|inf|infinity|null|na|1\.#\w+)$/i;
const MAX_WORD_LENGTH = 1000;

/** Opens an ESRI ASCII grid: a header of keywords, and then the values from the top row down. */
export async function readAsciiGrid(file: MapFile): Promise<RasterLayer> {
  const { name } = file;
  const bytes = await readAll(file.source, name);
  const header = readHeader(bytes, name);
  const number = (keywords: string[], isValid: (value: number) => boolean, expected: string): number => {
    const value = keywords.map((keyword) => header.get(keyword)).find((given) => given !== undefined);
    if (value !== undefined && isValid(value)) return value;
    const cause = `an ESRI ASCII grid starts with a header that gives ${keywords[0]} as ${expected}`;
    throw fileError(name, undefined, `${cause}. If it is another kind of grid, convert it: ${toGeoTiff(name)}`);
  };
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value > 0;
  const [width, height] = ['ncols', 'nrows'].map((keyword) => number([keyword], isCount, 'a whole number'));
  if (width * height > bytes.length) {
    throw fileError(name, undefined, `the file is too short for ${width} by ${height} values.`);
  }
  const [dx, dy] = ['dx', 'dy'].map((step) =>
    number(['cellsize', step], (value) => value > 0 && value < Infinity, 'a number above 0'),
  );
  const firstCentre = (axis: string, step: number): number =>
    number([`${axis}llcorner`, `${axis}llcenter`], Number.isFinite, 'a number') +
    (header.has(`${axis}llcorner`) ? step / 2 : 0);
  const grid = { name, width, height };
  return {
    kind: 'raster',
    ...grid,
    origin: [firstCentre('x', dx), firstCentre('y', dy) + (height - 1) * dy],
    columnStep: [dx, 0],
    rowStep: [0, -dy],
    crs: await companionText(file, 'prj'),
    warnings: [],
    read: async (window) => readValues(bytes, header, grid, checkedWindow(grid, window)),
  };
}

function readHeader(bytes: Uint8Array, name: string): Map<string, number> {
  const header = new Map<string, number>();
  let keyword: string | undefined;
  for (const words of wordsOf(bytes, name)) {
    for (const word of words) {
      if (keyword) header.set(keyword, valueOf(word) ?? NaN);
      else if (!KEYWORDS.includes(word.toLowerCase()) || header.has(word.toLowerCase())) return header;
      keyword = keyword ? undefined : word.toLowerCase();
    }
  }
  return header;
}

function readValues(
  bytes: Uint8Array,
  header: Map<string, number>,
  { name, width, height }: Pick<RasterLayer, 'name' | 'width' | 'height'>,
  window: RasterWindow,
): Float64Array {
  const noData = header.get('nodata_value') ?? DEFAULT_NO_DATA;
  const slack = Math.abs(noData) > HUGE_NO_DATA ? Math.abs(noData) * HUGE_SLACK : 0;
  const values = new Float64Array(window.width * window.height);
  // The header's keywords and numbers count up to the first value.
  let index = -2 * header.size;
  for (const words of wordsOf(bytes, name)) {
    for (let k = 0; k < words.length; k++, index++) {
      const row = Math.floor(index / width) - window.row;
      const column = (index % width) - window.column;
      if (row < 0 || row >= window.height || column < 0 || column >= window.width) continue;
      const value = valueOf(words[k]);
      if (value === undefined) {
        const place = `row ${window.row + row + 1}, column ${window.column + column + 1}`;
        throw fileError(name, undefined, `the value in ${place} is ${quote(words[k])}, which is no number.`);
      }
      values[row * window.width + column] = Math.abs(value - noData) <= slack ? NaN : value;
    }
  }
  if (index === width * height) return values;
  const cause = index < width * height ? 'the file is cut short' : 'the header does not fit the file';
  throw fileError(name, undefined, `${cause}: ${width} by ${height} values are announced, and ${index} follow.`);
}

/** The file's words, a batch at a time. Rows need not be lines. */
function* wordsOf(bytes: Uint8Array, name: string): Generator<string[]> {
  let unfinished = '';
  for (const piece of decode(bytes, name)) {
    const words = (unfinished + piece.replaceAll('\x1a', ' ')).split(/\s+/);
    unfinished = words.pop() ?? '';
    if (unfinished.length > MAX_WORD_LENGTH) throw fileError(name, undefined, `${quote(unfinished)} is no number.`);
    yield words[0] === '' ? words.slice(1) : words;
  }
  if (unfinished !== '') yield [unfinished];
}

/** ArcGIS writes a decimal comma where that is the custom. It never groups thousands. */
function valueOf(word: string): number | undefined {
  const value = parseNumber(word.includes(',') ? word.replace(',', '.') : word);
  if (Number.isFinite(value)) return value;
  return NOT_A_NUMBER.test(word) ? NaN : undefined;
}
