import type { MeshError, MeshWarning } from '@meshwright/mesh-data';
import type { LineReader } from '../text/lines.js';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { parseNumber } from '../text/numbers.js';

/** Reads the numbers on each line of one of Triangle's files, and names the line in its errors and warnings. */
export abstract class FieldReader {
  readonly warnings: MeshWarning[] = [];
  private fields: string[] = [];
  private nextField = 0;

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

  number(name: string): number {
    if (this.fieldsLeft === 0) throw this.lacking(name);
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

  /** A row may leave its marker out, as in Triangle. */
  marker(): number {
    const value = this.fieldsLeft > 0 ? this.integer('marker') : 0;
    if (value !== (value | 0)) throw this.error(`the marker ${value} does not fit in 32 bits.`);
    return value;
  }

  /** The error for a line that ends before this value. */
  protected abstract lacking(name: string): MeshError;

  protected count(name: string): number {
    const value = this.integer(name);
    if (value < 0) throw this.error(`the ${name} must not be negative, but is ${value}.`);
    return value;
  }

  protected word(): string {
    return this.fields[this.nextField++];
  }

  /** Moves to the next line that holds a number. */
  protected nextLine(): boolean {
    for (let line = this.lines.next(); line !== undefined; line = this.lines.next()) {
      this.fields = splitFields(line);
      this.nextField = 0;
      if (this.fields.some(hasDigit)) return true;
      if (this.fields.length > 0) {
        this.warn('ignored-line', `ignored ${quote(line.trim())}, and any other line without a number.`);
      }
    }
    return false;
  }

  /** Ends the line before any words that follow its numbers, as in "4 segments". */
  protected dropWords(): void {
    const firstWord = this.fields.findIndex((field) => /^\p{L}/u.test(field));
    if (firstWord > 0) this.fields.length = firstWord;
  }

  /** Only the first of each code is kept. */
  protected warn(code: string, cause: string): void {
    if (!this.hasWarned(code)) this.warnings.push(fileWarning(code, this.lines.fileName, this.lineNumber, cause));
  }

  protected hasWarned(code: string): boolean {
    return this.warnings.some((warning) => warning.code === code);
  }
}

function hasDigit(field: string): boolean {
  return /\d/.test(field);
}

function splitFields(line: string): string[] {
  const comment = line.indexOf('#');
  const text = comment < 0 ? line : line.slice(0, comment);
  const fields = text.match(/\S+/g) ?? [];
  if (!text.includes(',')) return fields;
  // Commas separate, as in "1,2,3" and "1, 2, 3". Those of "1 2,5 3,5" stay, to be refused as decimal commas.
  return fields.flatMap((field) => (fields.length > 1 && /\d,\d/.test(field) ? field : (field.match(/[^,]+/g) ?? [])));
}
