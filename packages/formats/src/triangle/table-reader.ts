import type { MeshError, MeshWarning } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { readLines, type LineReader } from '../text/lines.js';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { parseNumber } from '../text/numbers.js';

/** How the items that a row refers to are numbered. */
export interface Numbering {
  firstNumber: 0 | 1;
  count: number;
}

/** Reads the shape that all of Triangle's files have: a header with a count, then that many rows of numbers. */
export class TableReader {
  readonly warnings: MeshWarning[] = [];
  private fields: string[] = [];
  private nextField = 0;
  private item = '';
  private headerLine = 0;
  private rowCount = 0;

  constructor(private readonly lines: LineReader) {}

  get lineNumber(): number {
    return this.lines.lineNumber;
  }

  get fieldsLeft(): number {
    return this.fields.length - this.nextField;
  }

  error(cause: string): MeshError {
    return fileError(this.lines.fileName, Math.max(1, this.lineNumber), cause);
  }

  /** Moves to the next line that holds more than a comment. */
  nextLine(): boolean {
    for (let line = this.lines.next(); line !== undefined; line = this.lines.next()) {
      this.fields = splitFields(line);
      this.nextField = 0;
      if (this.fields.length > 0) return true;
    }
    return false;
  }

  /** The counts in a header. `names` says what each is; the first is the count of rows. */
  header(item: string, names: string[]): number[] {
    const counts = this.optionalHeader(item, names);
    if (counts) return counts;
    throw this.error(this.headerLine === 0 ? 'the file is empty.' : `the file ends before the ${item} count.`);
  }

  optionalHeader(item: string, names: string[]): number[] | undefined {
    if (!this.nextLine()) return undefined;
    // Words may follow a header's numbers, as in "4 segments".
    const firstWord = this.fields.findIndex((field) => /^\p{L}/u.test(field));
    if (firstWord > 0) this.fields.length = firstWord;
    if (this.headerLine > 0 && this.fields.length > Math.max(2, names.length)) {
      throw this.error(`expected the ${item} count, but found a row. ${this.promise()}`);
    }
    const counts = [`${item} count`, ...names].slice(0, this.fields.length).map((name) => this.count(name));
    this.item = item;
    this.headerLine = this.lineNumber;
    return counts;
  }

  /** Names the rows that follow, where one header counts two kinds. */
  startRows(item: string): void {
    this.item = item;
  }

  /** Calls `readRow` on each of `count` rows. */
  rows(count: number, readRow: (index: number) => void): void {
    this.rowCount = count;
    for (let index = 0; index < count; index++) {
      if (!this.nextLine()) throw this.error(`the file ends after ${index} ${this.item} rows. ${this.promise()}`);
      readRow(index);
      if (this.fieldsLeft > 0 && this.warnings.length === 0) this.warnOfExtraFields();
    }
  }

  /** As `rows`, for rows that start with their own number. Like Triangle, this goes by their order alone. */
  numberedRows(count: number, readRow: (index: number) => void): void {
    this.rows(count, (index) => {
      this.integer('row number');
      readRow(index);
    });
  }

  end(): void {
    if (this.nextLine()) throw this.error(`expected the end of the file, but found more. ${this.promise()}`);
  }

  word(): string {
    return this.fields[this.nextField++];
  }

  number(name: string): number {
    if (this.fieldsLeft === 0) throw this.error(`the ${this.item} has no ${name}. ${this.promise()}`);
    const field = this.word();
    const value = parseNumber(field);
    if (Number.isFinite(value)) return value;
    const advice = /^[+-]?\d+,\d+$/.test(field) ? ' Use a decimal point.' : '';
    throw this.error(`the ${name} must be a finite number, not ${quote(field)}.${advice}`);
  }

  integer(name: string): number {
    const value = this.number(name);
    if (!Number.isInteger(value)) throw this.error(`the ${name} must be a whole number, not ${value}.`);
    return value;
  }

  count(name: string): number {
    const value = this.integer(name);
    if (value < 0) throw this.error(`the ${name} must not be negative, but is ${value}.`);
    return value;
  }

  /** A row may leave its marker out, as in Triangle. */
  marker(): number {
    const value = this.fieldsLeft > 0 ? this.integer('marker') : 0;
    if (value !== (value | 0)) throw this.error(`the marker ${value} does not fit in 32 bits.`);
    return value;
  }

  hasMarkers(markerCount = 0): boolean {
    if (markerCount > 1) throw this.error(`the marker count must be 0 or 1, not ${markerCount}.`);
    return markerCount === 1;
  }

  /** Reads a reference to a numbered item, as an index from 0. */
  index(name: string, numbering: Numbering): number {
    return this.toIndex(this.integer(name), name, numbering);
  }

  toIndex(value: number, name: string, { firstNumber, count }: Numbering): number {
    if (value >= firstNumber && value < firstNumber + count) return value - firstNumber;
    const range = count === 0 ? 'there are none' : `the numbers run from ${firstNumber} to ${firstNumber + count - 1}`;
    throw this.error(`the ${this.item} refers to ${name} ${value}, but ${range}.`);
  }

  /** A wrong count shows only further down, so errors there point back at it. */
  promise(): string {
    return `The header on line ${this.headerLine} gives the ${this.item} count as ${this.rowCount}.`;
  }

  private warnOfExtraFields(): void {
    const cause = `ignored ${quote(this.word())}, and any later values that the header does not announce.`;
    this.warnings.push(fileWarning('extra-values', this.lines.fileName, this.lineNumber, cause));
  }
}

/** Reads a whole file, and refuses anything left after what `read` takes. */
export function readTable<T>(content: FileContent, fileName: string, read: (table: TableReader) => T): T {
  return readLines(content, fileName, (lines) => {
    const table = new TableReader(lines);
    const result = read(table);
    table.end();
    return result;
  });
}

function splitFields(line: string): string[] {
  const comment = line.indexOf('#');
  const text = comment < 0 ? line : line.slice(0, comment);
  const fields = text.match(/\S+/g) ?? [];
  if (!text.includes(',')) return fields;
  // Commas separate, as in "1,2,3" and "1, 2, 3". Those of "1 2,5 3,5" stay, to be refused as decimal commas.
  return fields.flatMap((field) => (fields.length > 1 && /\d,\d/.test(field) ? field : (field.match(/[^,]+/g) ?? [])));
}
