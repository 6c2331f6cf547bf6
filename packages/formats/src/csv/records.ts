import { dsvFormat } from 'd3-dsv';
import { MAX_LINE_LENGTH, type LineReader } from '../text/lines.js';
import { fileError } from '../text/messages.js';
import { isNumeric } from './decimals.js';

/** A row of the file, not yet split into cells. */
export interface CsvRecord {
  text: string;
  line: number;
}

/** Stands for any run of white space. */
export const SPACES = ' ';

/** The next row that is not blank. It runs over several lines where a quoted cell does. */
export function nextRecord(lines: LineReader): CsvRecord | undefined {
  let text = lines.next();
  while (text !== undefined && /^[\s,;|"]*$/.test(text)) text = lines.next();
  if (text === undefined) return undefined;
  const line = lines.lineNumber;
  let isOpen = !isComment(text) && endsInsideQuotes(text);
  while (isOpen) {
    const more = lines.next();
    if (more === undefined || text.length > MAX_LINE_LENGTH) {
      throw fileError(lines.fileName, line, 'a quote opens here and is never closed.');
    }
    text += `\n${more}`;
    isOpen = endsInsideQuotes(`"${more}`);
  }
  return { text, line };
}

/** A quote opens only at the start of a cell: elsewhere it means inches or seconds. */
function endsInsideQuotes(text: string): boolean {
  let isInside = false;
  for (let i = text.indexOf('"'); i >= 0; i = text.indexOf('"', i + 1)) {
    if (!isInside) isInside = i === 0 || ',;|\t '.includes(text[i - 1]);
    else if (text[i + 1] === '"') i++;
    else isInside = false;
  }
  return isInside;
}

/** "#N/A" and its kin are a spreadsheet's errors, and must not make a row vanish. */
export function isComment(text: string): boolean {
  return /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|\/\/)/.test(text);
}

/** Gives the trimmed cells of a row, without a comment or empty cells at its end. */
export function cellSplitter(delimiter: string): (text: string) => string[] {
  const { parseRows } = dsvFormat(delimiter);
  return (text) => {
    const row = delimiter === SPACES ? text.trim().replace(/\s+/g, SPACES) : tightenQuotes(text);
    const cells = (parseRows(row)[0] ?? []).map((cell) => cell.trim());
    if (row.includes('#')) dropComment(cells);
    while (cells.at(-1) === '') cells.pop();
    return cells;
  };
}

/** The parser takes quotes as such only where they touch the delimiter. */
function tightenQuotes(text: string): string {
  return text.includes('"') ? text.replace(/(^|[,;|\t]) +"/g, '$1"').replace(/" +(?=[,;|\t]|$)/g, '"') : text;
}

/** A "#" may also be part of a name, as in "Well #2", so it starts a comment only after a number or in the last cell. */
function dropComment(cells: string[]): void {
  for (const [column, cell] of cells.entries()) {
    const [before, after] = cell.split('#', 2);
    if (after === undefined) continue;
    const followsNumber =
      before === ''
        ? isComment(cell) && isNumeric(cells[column - 1] ?? '') && !/^\d/.test(after)
        : isNumeric(before.trim());
    if (followsNumber || (column === cells.length - 1 && before.endsWith(' '))) {
      cells.splice(column, Infinity, before.trim());
      return;
    }
  }
}
