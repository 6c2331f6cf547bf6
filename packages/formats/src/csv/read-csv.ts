import type { MeshInput, MeshWarning } from '@meshwright/triangle-edge';
import type { FileContent, FileReadOptions, ParsedInput } from '../parsed-file.js';
import { readLines, type LineReader } from '../text/lines.js';
import { fileError, fileWarning, optionError, UNNAMED_FILE } from '../text/messages.js';
import { chooseColumns, findColumns } from './columns.js';
import { isNumeric } from './decimals.js';
import { findLayout, type CsvRow, type Layout } from './layout.js';
import { PointTable } from './point-table.js';
import { cellSplitter, isComment, nextRecord, type CsvRecord } from './records.js';

export interface CsvReadOptions extends FileReadOptions {
  /** x, y and then the attributes, each by name or by number from 1. Default: found from the header. */
  columns?: readonly (string | number)[];
  /** Needed only where the file does not show it, as when every comma has three digits after it. */
  decimalMark?: '.' | ',';
}

/** How many rows, comments aside, are looked at to find the delimiter and the header. */
const SAMPLE_ROWS = 100;

/** Reads a list of points from CSV, TSV or XYZ. The delimiter, the header and the decimal mark are detected. */
export function readCsv(content: FileContent, options: CsvReadOptions = {}): ParsedInput {
  const { fileName = UNNAMED_FILE, columns, decimalMark } = options;
  if (columns !== undefined && !(Array.isArray(columns) && columns.length >= 2)) {
    throw optionError('columns', 'a list of at least two columns', columns);
  }
  if (decimalMark !== undefined && decimalMark !== '.' && decimalMark !== ',') {
    throw optionError('decimalMark', '"." or ","', decimalMark);
  }
  return readLines(content, fileName, (lines) => {
    const warnings: MeshWarning[] = [];
    const sample = readSample(lines);
    const layout = findLayout(sample, fileName);
    const choice = columns ? findColumns(columns, layout, fileName) : chooseColumns(layout, fileName, warnings);
    const table = new PointTable(layout, choice, decimalMark, fileName);
    for (const row of dataRows(sample, lines, layout)) table.add(row);
    if (layout.count && layout.count.value !== table.rowCount) {
      const cause = `a lone number should count the points, but it is ${layout.count.value} and ${table.rowCount} follow.`;
      throw fileError(fileName, layout.count.line, cause);
    }
    const input = table.toInput(warnings);
    if (!columns && !layout.header && startsWithRowNumbers(input)) {
      const cause =
        'the first column counts the rows, yet was taken as x. If it is not, add a header or choose the columns.';
      warnings.push(fileWarning('guessed-columns', fileName, layout.firstRow.line, cause));
    }
    return { kind: 'input', input, options: {}, warnings };
  });
}

function readSample(lines: LineReader): CsvRecord[] {
  const sample: CsvRecord[] = [];
  for (let rows = 0; rows < SAMPLE_ROWS;) {
    const record = nextRecord(lines);
    if (!record) break;
    sample.push(record);
    if (!isComment(record.text)) rows++;
  }
  return sample;
}

function* dataRows(sample: CsvRecord[], lines: LineReader, { delimiter, header, firstRow }: Layout): Generator<CsvRow> {
  const split = cellSplitter(delimiter);
  const model = header ?? firstRow;
  const width = model.cells.length;
  let next = 0;
  for (let record; (record = sample[next++] ?? nextRecord(lines));) {
    const { text, line } = record;
    if (line < firstRow.line || isComment(text)) continue;
    const cells = split(text);
    // Files that were joined together repeat their header.
    if (cells.length === 0 || header?.cells.every((name, column) => name === cells[column])) continue;
    if (cells.length > width && (header || cells.slice(width).some(isNumeric))) {
      const advice = delimiter === ',' ? ' Decimal commas need quotes, or semicolons between the cells.' : '';
      throw fileError(
        lines.fileName,
        line,
        `the row has ${cells.length} cells, but line ${model.line} has ${width}.${advice}`,
      );
    }
    yield { cells, line };
  }
}

function startsWithRowNumbers({ points, attributes }: MeshInput): boolean {
  if (!attributes || !(points instanceof Float64Array) || points.length < 8) return false;
  return points.every((value, i) => i % 2 === 1 || value === points[0] + i / 2);
}
