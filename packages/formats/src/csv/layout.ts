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
  /** The first rows of data; at least one. */
  rows: CsvRow[];
  /** Some XYZ files start with a count of their points. */
  count?: { value: number; line: number };
}

/** The first rows as one delimiter splits them. */
interface Reading {
  delimiter: string;
  rows: CsvRow[];
  /** A header that names both coordinates. */
  header?: CsvRow;
  points: number;
  /** How much speaks against this delimiter. */
  misfits: number;
}

/** In order of preference, where several fit equally well. */
const DELIMITERS = ['\t', ';', '|', SPACES, ','];
const MISSING_VALUE = /^(?:[+-]?(?:nan|inf|infinity)|na|n\/a|null|none|#.*)$/i;
const NO_POINTS = 'found no points. Each needs a row with an x and a y.';

export function findLayout(sample: CsvRecord[], fileName: string): Layout {
  if (sample.length === 0) throw fileError(fileName, 1, 'the file is empty.');
  const declared = /^"?sep=([\t;|, ])"?\s*$/i.exec(sample[0].text)?.[1];
  const [{ delimiter, rows, header }] = (declared ? [declared] : DELIMITERS)
    .map((delimiter) => readWith(delimiter, sample))
    .sort((a, b) => Number(!a.header) - Number(!b.header) || b.points - a.points || a.misfits - b.misfits);

  const start = rows.findIndex((row) => (header ? row.line > header.line : isPoint(row)));
  if (start < 0) throw fileError(fileName, (header ?? sample[0]).line, NO_POINTS);
  const layout = { delimiter, header, rows: rows.slice(start) };
  return header ? layout : withPreamble(layout, rows.slice(0, start), fileName);
}

function readWith(delimiter: string, sample: CsvRecord[]): Reading {
  const split = cellSplitter(delimiter);
  const rows = sample.filter(({ text }) => !isComment(text)).map(({ text, line }) => ({ cells: split(text), line }));
  const points = rows.filter(isPoint);
  const header = findNamedHeader(delimiter, sample, points);
  const misfits = header
    ? points.filter(({ cells }) => cells.length > header.cells.length).length
    : points.flatMap(({ cells }) => cells).filter((cell) => !isNumeric(cell)).length;
  return { delimiter, rows, header, points: points.length, misfits };
}

function findNamedHeader(delimiter: string, sample: CsvRecord[], points: CsvRow[]): CsvRow | undefined {
  const split = cellSplitter(delimiter);
  // A title may hold numbers too, so only a row of nothing else ends the search.
  const end = points.find(({ cells }) => cells.every((cell) => cell === '' || isNumeric(cell)))?.line ?? Infinity;
  const candidates = sample
    .filter(({ line }) => line < end)
    .flatMap(({ text, line }) => {
      // NumPy and CloudCompare write the header as a comment. A lone "#" names a column of row numbers.
      const names = text.replace(/^\s*(?:#+|\/\/)(?![,;|\t])/, '');
      const cells = split(delimiter === SPACES ? withoutUnits(names) : names);
      // A sentence may mention x and y, but it seldom has as many words as a point has cells.
      const nextPoint = points.find((row) => row.line > line);
      const fits = nextPoint === undefined || nextPoint.cells.length === cells.length;
      const isProse = delimiter === SPACES ? !fits || cells.some(isNumeric) : !fits && isComment(text);
      return namesCoordinates(cells) && !isProse ? [{ cells, line, isCommented: isComment(text) }] : [];
    });
  // The one nearest above the first point. Any below it is a repeat.
  const firstPoint = points.find(({ line }) => line > candidates[0]?.line)?.line ?? Infinity;
  const above = candidates.filter(({ line }) => line < firstPoint);
  return above.findLast(({ isCommented }) => !isCommented) ?? above.at(-1);
}

/** What stands above the first point is a title, a header of other names or a count, unless it is a damaged point. */
function withPreamble(layout: Layout, preamble: CsvRow[], fileName: string): Layout {
  const isValue = (cell: string): boolean => isNumeric(cell) || MISSING_VALUE.test(cell);
  let { header, count } = layout;
  for (const { cells, line } of preamble) {
    const isAsWide = cells.length === layout.rows[0].cells.length;
    const hasValue = layout.delimiter === SPACES ? isValue(cells[0]) : cells.some(isValue);
    if (cells.length === 1 && /^\d+$/.test(cells[0]) && !count) {
      count = { value: Number(cells[0]), line };
    } else if (hasValue && (isAsWide || cells.every((cell) => cell === '' || isValue(cell)))) {
      throw fileError(fileName, line, 'the row is neither a header nor a point with an x and a y.');
    } else {
      header = isAsWide && !cells.some(isValue) ? { cells, line } : undefined;
    }
  }
  return { ...layout, header, count };
}

function isPoint({ cells }: CsvRow): boolean {
  return cells.filter(isNumeric).length >= 2;
}
