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
  for (let open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
    let before = open - 1;
    while (text[before] === ' ') before--;
    const startsCell = before < 0 || ',;|\t'.includes(text[before]);
    if (!startsCell && before === open - 1) continue;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    // After a word and a space it may start a cell too, but hardly one that runs over several lines.
    if (close < 0) return startsCell;
    if (startsCell || !/\S/.test(text[close + 1] ?? '')) open = close;
  }
  return false;
}

/** "#N/A" and its kin are a spreadsheet's errors, and must not make a row vanish. */
export function isComment(text: string): boolean {
  return /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|\/\/)/.test(text);
}

/** A line that starts like a comment, but may be a point with a name such as "#2". */
export function startsWithName(text: string): boolean {
  if (!/^\s*#[^\s#]/.test(text)) return false;
  const [, ...rest] = text.trim().split(/[\s,;|"]+/);
  return rest.filter(isNumeric).length >= 2;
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

/** A "#" may also be part of a name, as in "Well #2", so it starts a comment only after the coordinates or in the last cell. */
function dropComment(cells: string[]): void {
  const firstNumber = cells.findIndex(isNumeric);
  const secondNumber = cells.findIndex((cell, column) => column > firstNumber && isNumeric(cell));
  for (const [column, cell] of cells.entries()) {
    const [before, after] = cell.split('#', 2);
    if (after === undefined) continue;
    if (/^\S/.test(after) && column <= secondNumber) continue;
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
