import { fileError } from '../text/messages.js';
import { namesCoordinates, withoutUnits } from './column-names.js';
import { isNumeric } from './decimals.js';
import { cellSplitter, isComment, SPACES, type CsvRecord } from './records.js';

export interface CsvRow {
  cells: string[];
  line: number;
}

/** How a file is arranged, as its first rows show. */
export interface Layout {
  delimiter: string;
  header?: CsvRow;
  firstRow: CsvRow;
  /** Some XYZ files start with a count of their points. */
  count?: { value: number; line: number };
}

/** In order of preference, where several fit equally well. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES];
const MISSING_VALUE = /^(?:[+-]?(?:nan|inf|infinity)|na|n\/a|null|none|#.*)$/i;

export function findLayout(sample: CsvRecord[], fileName: string): Layout {
  const declared = /^"?sep=([\t;|, ])"?\s*$/i.exec(sample[0]?.text ?? '')?.[1];
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => readWith(delimiter, sample));
  const { delimiter, rows, namedHeader } = readings.sort(
    (a, b) => Number(!a.namedHeader) - Number(!b.namedHeader) || b.dataRows - a.dataRows || a.words - b.words,
  )[0];

  const start = rows.findIndex((row) => (namedHeader ? row.line > namedHeader.line : isData(row)));
  if (start < 0) {
    const line = namedHeader?.line ?? sample[0]?.line ?? 1;
    throw fileError(fileName, line, 'found no points. Each needs a row with an x and a y.');
  }
  if (namedHeader) return { delimiter, header: namedHeader, firstRow: rows[start] };

  // What stands above the first point is a title, a header or a count, unless it looks like a damaged point.
  const layout: Layout = { delimiter, firstRow: rows[start] };
  const width = layout.firstRow.cells.length;
  for (const row of rows.slice(0, start)) {
    const { cells, line } = row;
    const isValue = (cell: string): boolean => isNumeric(cell) || MISSING_VALUE.test(cell);
    if (cells.length === 1 && /^\d+$/.test(cells[0]) && !layout.count) {
      layout.count = { value: Number(cells[0]), line };
    } else if (
      cells.every(isValue) ||
      (cells.length === width && cells.some(isValue) && (delimiter !== SPACES || isValue(cells[0])))
    ) {
      throw fileError(fileName, line, 'the row is neither a header nor a point with an x and a y.');
    } else {
      layout.header = cells.length === width && !cells.some(isValue) ? row : undefined;
    }
  }
  return layout;
}

interface Reading {
  delimiter: string;
  rows: CsvRow[];
  /** A header that names both coordinates. */
  namedHeader?: CsvRow;
  dataRows: number;
  /** Cells in those rows that are not numbers. */
  words: number;
}

function readWith(delimiter: string, sample: CsvRecord[]): Reading {
  const split = cellSplitter(delimiter);
  const rows = sample.filter(({ text }) => !isComment(text)).map(({ text, line }) => ({ cells: split(text), line }));
  const data = rows.filter(isData);
  const words = data.reduce((sum, { cells }) => sum + cells.filter((cell) => !isNumeric(cell)).length, 0);

  // A title may hold numbers too, so only a row of nothing else ends the search for a header.
  const end = data.find(({ cells }) => cells.every((cell) => cell === '' || isNumeric(cell)))?.line ?? Infinity;
  const headers = sample
    .filter(({ line }) => line < end)
    .flatMap(({ text, line }) => {
      // NumPy and CloudCompare write the header as a comment.
      const names = isComment(text) ? text.replace(/^\s*(?:#+|\/\/) *(?![,;|\t])/, '') : text;
      const cells = split(delimiter === SPACES ? withoutUnits(names) : names);
      if (!namesCoordinates(cells) || cells.some((cell) => cell !== '' && isNumeric(cell) && delimiter === SPACES))
        return [];
      // A sentence may mention x and y, but it seldom has as many words as the rows have cells.
      const next = rows.find((row) => row.line > line);
      const fits = !next || next.cells.length === cells.length;
      return fits || (delimiter !== SPACES && !isComment(text))
        ? [{ cells, line, isComment: isComment(text), fits }]
        : [];
    });
  const stated = headers.filter((header) => !header.isComment);
  const namedHeader =
    stated.find(
      (header) => header.fits && data.some(({ line }) => line === rows.find((row) => row.line > header.line)?.line),
    ) ??
    stated[0] ??
    headers.at(-1);
  return { delimiter, rows, namedHeader, dataRows: data.length, words };
}

function isData({ cells }: CsvRow): boolean {
  return cells.filter(isNumeric).length >= 2;
}
