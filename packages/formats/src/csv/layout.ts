import { fileError } from '../text/messages.js';
import { isRowOfUnits, namesCoordinates, withoutUnits } from './column-names.js';
import { isNumeric } from './decimals.js';
import { cellSplitter, isComment, SPACES, startsWithName, type CsvRecord } from './records.js';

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

type SampleRow = CsvRow & CsvRecord;

/** The first rows as one delimiter splits them. */
interface Reading {
  delimiter: string;
  rows: SampleRow[];
  /** A header that names both coordinates. */
  header?: CsvRow;
  points: number;
  /** R's `write.table` starts each row with a name, and gives that column no heading. */
  hasRowNames: boolean;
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
  const [{ delimiter, rows, header, hasRowNames }] = (declared ? [declared] : DELIMITERS)
    .map((delimiter) => readWith(delimiter, sample))
    .sort((a, b) => Number(!a.header) - Number(!b.header) || b.points - a.points || a.misfits - b.misfits);

  const start = rows.findIndex((row) => (header ? row.line > header.line && !isRowOfUnits(row.cells) : isPoint(row)));
  if (start < 0) throw fileError(fileName, (header ?? sample[0]).line, NO_POINTS);
  const layout = { delimiter, header, rows: rows.slice(start) };
  return header ? layout : withPreamble(layout, rows.slice(0, start), hasRowNames, fileName);
}

function readWith(delimiter: string, sample: CsvRecord[]): Reading {
  const split = cellSplitter(delimiter);
  const rowsWhere = (isRow: (text: string) => boolean): SampleRow[] =>
    sample.filter(({ text }) => isRow(text)).map((record) => ({ ...record, cells: split(record.text) }));
  let rows = rowsWhere((text) => !isComment(text));
  if (!rows.some(isPoint)) rows = rowsWhere((text) => !isComment(text) || startsWithName(text));
  const points = rows.filter(isPoint);
  const hasRowNames = startWithRowNames(points);
  const header = findNamedHeader(delimiter, sample, points, hasRowNames);
  const misfits = header
    ? points.filter(({ cells }) => cells.length > header.cells.length).length
    : points.flatMap(({ cells }) => cells).filter((cell) => !isNumeric(cell)).length;
  return { delimiter, rows, header, points: points.length, hasRowNames, misfits };
}

function startWithRowNames(points: SampleRow[]): boolean {
  const isQuotedAlone = ({ text, cells }: SampleRow): boolean =>
    text.startsWith('"') && cells.slice(1).some((cell) => isNumeric(cell) && !text.includes(`"${cell}"`));
  const areCounted = points.length > 2 && points.every(({ cells }, row) => cells[0] === String(row + 1));
  return (
    points.every(({ cells }) => cells.length === points[0].cells.length) && (areCounted || points.every(isQuotedAlone))
  );
}

function findNamedHeader(
  delimiter: string,
  sample: CsvRecord[],
  points: CsvRow[],
  hasRowNames: boolean,
): CsvRow | undefined {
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
      if (hasRowNames && !isComment(text) && nextPoint?.cells.length === cells.length + 1) cells.unshift('');
      const fits = nextPoint === undefined || nextPoint.cells.length === cells.length;
      const isProse = delimiter === SPACES ? !fits || cells.some(isNumeric) : !fits && isComment(text);
      return namesCoordinates(cells) && !isProse ? [{ cells, line, isCommented: isComment(text) }] : [];
    });
  // The one nearest above the first point. Any below it is a repeat.
  const firstPoint = points.find(({ line }) => line > candidates[0]?.line)?.line ?? Infinity;
  const above = candidates.filter(({ line }) => line < firstPoint);
  return above.findLast(({ cells, isCommented }) => !isCommented && !isRowOfUnits(cells)) ?? above.at(-1);
}

/** What stands above the first point is a title, a header of other names or a count, unless it is a damaged point. */
function withPreamble(layout: Layout, preamble: SampleRow[], hasRowNames: boolean, fileName: string): Layout {
  const isValue = (cell: string): boolean => isNumeric(cell) || MISSING_VALUE.test(cell);
  let { header, count } = layout;
  for (const { cells, line, text } of preamble) {
    if (hasRowNames && text.startsWith('"') && cells.length + 1 === layout.rows[0].cells.length) cells.unshift('');
    if (header && isRowOfUnits(cells)) continue;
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
