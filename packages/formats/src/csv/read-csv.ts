import type { MeshInput, MeshWarning } from '@meshwright/mesh-data';
import { checkedFileName, READ_OPTIONS } from '../options.js';
import type { FileContent, FileReadOptions, ParsedInput } from '../parsed-file.js';
import { readLines, type LineReader } from '../text/lines.js';
import { fileError, fileWarning, optionError } from '../text/messages.js';
import { chooseColumns, findColumns, type ColumnChoice } from './columns.js';
import { dataRows, withoutTotals } from './data-rows.js';
import { type DecimalMark, isNumeric } from './decimals.js';
import { refuseGrid } from './grids.js';
import { findLayout, type CsvRow, type Layout } from './layout.js';
import { PointTable } from './point-table.js';
import { isComment, nextRecord, SPACES, startsWithName, type CsvRecord } from './records.js';

export interface CsvReadOptions extends FileReadOptions {
  /** x, y and then the attributes, each by name or by number from 1. Default: found from the header. */
  columns?: readonly (string | number)[];
  /** Needed only where the file does not show it, as when every comma has three digits after it. */
  decimalMark?: '.' | ',';
}

/** How many rows, comments aside, are looked at to find the delimiter and the header. */
const SAMPLE_ROWS = 100;
/** A survey may give a few point numbers twice. */
const MAX_REPEATED_SHARE = 0.25;

/** Reads a list of points from CSV, TSV or XYZ. The delimiter, the header and the decimal mark are detected. */
export function readCsv(content: FileContent, options: CsvReadOptions = {}): ParsedInput {
  return readCsvRows(content, options).parsed;
}

/** `readCsv`, which also shows `onRow` the cells of each point, and tells the decimal mark if that is certain. */
export function readCsvRows(
  content: FileContent,
  options: CsvReadOptions,
  onRow?: (cells: string[], header: string[] | undefined) => void,
): { parsed: ParsedInput; decimalMark?: DecimalMark } {
  const fileName = checkedFileName(options, READ_OPTIONS.csv);
  const { columns, decimalMark } = options;
  if (columns !== undefined && !(Array.isArray(columns) && columns.length >= 2)) {
    throw optionError('columns', 'a list of at least two columns', columns);
  }
  if (decimalMark !== undefined && decimalMark !== '.' && decimalMark !== ',') {
    throw optionError('decimalMark', '"." or ","', decimalMark);
  }
  return readLines(content, fileName, (lines) => {
    const warnings: MeshWarning[] = [];
    const sample = readSample(lines);
    refuseGrid(sample, fileName);
    const layout = findLayout(sample, fileName);
    const choice = columns ? findColumns(columns, layout, fileName) : chooseColumns(layout, fileName, warnings);
    const table = new PointTable(layout, choice, decimalMark, fileName);
    const rows = dataRows(allRecords(sample, lines), layout, choice, fileName, warnings);
    for (const row of withoutTotals(rows, fileName, warnings)) {
      checkWidth(row, layout, choice, fileName);
      table.add(row);
      onRow?.(row.cells, layout.header?.cells);
    }
    if (layout.count && layout.count.value !== table.rowCount) {
      const cause = `a lone number should count the points, but it is ${layout.count.value} and ${table.rowCount} follow.`;
      throw fileError(fileName, layout.count.line, cause);
    }
    const input = table.toInput(warnings);
    if (!columns && !layout.header && mayStartWithIdentifiers(input)) {
      const cause = `column ${choice.required[0] + 1} was taken as x, but may hold point numbers. If so, add a header or choose the columns: 3,2,4 for a survey's P,N,E,Z,D.`;
      warnings.push(fileWarning('guessed-columns', fileName, layout.rows[0].line, cause));
    }
    return { parsed: { kind: 'input', input, options: {}, warnings }, decimalMark: table.decimals.knownMark };
  });
}

function readSample(lines: LineReader): CsvRecord[] {
  const sample: CsvRecord[] = [];
  for (let rows = 0; rows < SAMPLE_ROWS;) {
    const record = nextRecord(lines);
    if (!record) break;
    sample.push(record);
    if (!isComment(record.text) || startsWithName(record.text)) rows++;
  }
  return sample;
}

function* allRecords(sample: CsvRecord[], lines: LineReader): Generator<CsvRecord> {
  yield* sample;
  for (let record; (record = nextRecord(lines));) yield record;
}

/** In a row of the wrong width, values may have slipped into other columns. */
function checkWidth({ cells, line }: CsvRow, layout: Layout, { optional }: ColumnChoice, fileName: string): void {
  const { delimiter, header } = layout;
  const model = header ?? layout.rows[0];
  const width = model.cells.length;
  const isLong = cells.length > width && (header !== undefined || cells.slice(width).some(isNumeric));
  const isShort = delimiter === SPACES && optional.some((column) => column >= cells.length);
  if (!isLong && !isShort) return;
  const advice = delimiter === ',' ? ' Decimal commas need quotes, or semicolons between the cells.' : '';
  throw fileError(fileName, line, `the row has ${cells.length} cells, but line ${model.line} has ${width}.${advice}`);
}

/** Whole numbers with two more columns after them. On a grid, x repeats too, but then y is whole as well. */
function mayStartWithIdentifiers({ points, attributes }: MeshInput): boolean {
  if (!attributes || !(points instanceof Float64Array)) return false;
  if (!points.every((value, i) => i % 2 === 1 || Number.isInteger(value))) return false;
  if (!points.every(Number.isInteger)) return true;
  const firsts = points.filter((_, i) => i % 2 === 0).sort();
  const repeats = firsts.reduce((count, value, i) => count + Number(value === firsts[i - 1]), 0);
  return repeats <= MAX_REPEATED_SHARE * firsts.length;
}
