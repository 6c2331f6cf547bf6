import type { MeshWarning } from '@meshwright/mesh-data';
import { fileWarning, quote } from '../text/messages.js';
import type { ColumnChoice } from './columns.js';
import { isNumeric } from './decimals.js';
import type { CsvRow, Layout } from './layout.js';
import { cellSplitter, isComment, startsWithName, type CsvRecord } from './records.js';

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|mean|average):?$/i;

/** The rows that hold points. Whatever looks like a point and is left out gets a warning. */
export function* dataRows(
  records: Iterable<CsvRecord>,
  { delimiter, header, rows }: Layout,
  { required }: ColumnChoice,
  fileName: string,
  warnings: MeshWarning[],
): Generator<CsvRow> {
  const split = cellSplitter(delimiter);
  const width = (header ?? rows[0]).cells.length;
  const isPoint = (cells: string[]): boolean =>
    cells.length <= width && required.every((column) => isNumeric(cells[column] ?? ''));
  const told = new Set<string>();
  const warnOnce = (code: string, line: number, cause: string, detail = ''): void => {
    if (!told.has(cause)) warnings.push(fileWarning(code, fileName, line, detail + cause));
    told.add(cause);
  };

  for (const { text, line } of records) {
    if (header && line <= header.line) continue;
    if (isComment(text)) {
      const cells = split(text);
      if (startsWithName(text) && !required.includes(0) && isPoint(cells)) {
        warnOnce('guessed-row', line, ' was read as a name. A comment needs a space after its #.', quote(cells[0]));
        yield { cells, line };
      } else if (line > rows[0].line && isPoint(split(text.replace(/^\s*(?:#+|\/\/)/, '')))) {
        warnOnce('ignored-row', line, 'left out a point that stands in a comment, and any others like it.');
      }
      continue;
    }
    if (line < rows[0].line) continue;
    if (text.includes('\n') && continuations(text).map(split).some(isPoint)) {
      warnOnce(
        'ignored-row',
        line,
        'a quote opens here and takes in rows that look like points. Remove it if they are.',
      );
    }
    const cells = split(text);
    // Files that were joined together repeat their header.
    if (cells.length > 0 && !header?.cells.every((name, column) => name === cells[column])) yield { cells, line };
  }
}

function continuations(text: string): string[] {
  return text.split('\n').slice(1);
}

/** A spreadsheet's closing row of sums would be a point far outside the others. */
export function* withoutTotals(rows: Iterable<CsvRow>, fileName: string, warnings: MeshWarning[]): Generator<CsvRow> {
  let held: CsvRow[] = [];
  for (const row of rows) {
    held.push(row);
    if (row.cells.some((cell) => TOTAL.test(cell))) continue;
    yield* held;
    held = [];
  }
  if (held.length > 0) {
    warnings.push(fileWarning('ignored-row', fileName, held[0].line, 'left out the totals that end the file.'));
  }
}
