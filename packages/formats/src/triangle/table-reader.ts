import { MeshError } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { readLines } from '../text/lines.js';
import { quote } from '../text/messages.js';
import { FieldReader } from './field-reader.js';

/** How the items that a row refers to are numbered. */
export interface Numbering {
  firstNumber: 0 | 1;
  count: number;
}

/** Beyond this, attributes that a row lacks are an error, so that a short file cannot ask for much memory. */
const MOST_ATTRIBUTES_FILLED = 64;

/** Reads the shape that all of Triangle's files have: a header with a count, then that many rows of numbers. */
export class TableReader extends FieldReader {
  private item = '';
  private headerLine = 0;
  private rowCount = 0;
  private rowIndex = 0;
  private isAbandoned = false;
  /** Set by a header that may be one row too many of the section before it. It explains any error that follows. */
  private miscount: MeshError | undefined;
  /** Set by the first row that lacks an attribute. If nothing follows, the file was cut short there. */
  private shortRow: MeshError | undefined;

  override error(cause: string): MeshError {
    if (!this.miscount) return super.error(cause);
    const message = `${this.miscount.message} If that is right, see line ${this.lineNumber}: ${cause}`;
    return new MeshError('invalid-file', message);
  }

  /** The counts in a header. `names` says what each is; the first is the count of rows. */
  header(item: string, names: string[]): number[] {
    const counts = this.optionalHeader(item, names);
    if (counts) return counts;
    throw this.error(
      this.headerLine === 0 && this.warnings.length === 0
        ? 'the file is empty.'
        : `the file ends before the ${item} count.`,
    );
  }

  optionalHeader(item: string, names: string[]): number[] | undefined {
    if (!this.nextLine()) return undefined;
    this.dropWords();
    if (this.headerLine > 0 && this.fieldsLeft > Math.max(2, names.length)) {
      this.miscount = this.error(`expected the ${item} count, but found a row. ${this.announcement()}`);
    }
    const counts = [`${item} count`, ...names]
      .slice(0, this.fieldsLeft)
      .map((name) => (name === 'marker count' ? this.integer(name) : this.count(name)));
    if (this.fieldsLeft > 0) {
      this.warn('extra-values', `ignored ${quote(this.word())} and the rest of the ${item} header.`);
    }
    this.item = item;
    this.headerLine = this.lineNumber;
    return counts;
  }

  /** Calls `readRow` on each of `count` rows. */
  rows(count: number, readRow: (index: number) => void): void {
    this.rowCount = count;
    for (let index = 0; index < count; index++) {
      if (!this.nextLine()) throw this.error(`the file ends after ${index} ${this.item} rows. ${this.announcement()}`);
      this.rowIndex = index;
      readRow(index);
      if (this.fieldsLeft > 0) {
        this.warn(
          'extra-values',
          `ignored ${quote(this.word())}, and any later values that the header does not announce.`,
        );
      }
    }
    // Its rows are all there, so the header was one after all.
    if (count > 0) this.miscount = undefined;
  }

  /** As `rows`, for rows that start with their own number. Like Triangle, this goes by their order alone. */
  numberedRows(count: number, readRow: (index: number) => void): void {
    this.rows(count, (index) => {
      this.integer('row number');
      readRow(index);
    });
  }

  end(): void {
    if (!this.isAbandoned && this.nextLine()) {
      this.warn('ignored-rest', `ignored this line and all after it. ${this.announcement()}`);
    }
    if (this.shortRow) throw this.shortRow;
  }

  /** Passes over a last section that nothing depends on, and so need not be sound. */
  skip(read: () => unknown): void {
    const warningCount = this.warnings.length;
    try {
      read();
    } catch (error) {
      if (!(error instanceof MeshError) || error.code !== 'invalid-file') throw error;
      this.warnings.length = warningCount;
      this.warnings.push({
        code: 'ignored-rest',
        message: `${error.message} That part is not needed, and was ignored.`,
      });
      this.isAbandoned = true;
    }
  }

  /** One of a row's `count` attributes. A missing one is 0, as in Triangle. */
  attribute(count: number): number {
    if (this.fieldsLeft > 0) return this.number('attribute');
    if (this.hasWarned('missing-attribute')) return 0;
    const error = this.error(
      `the ${this.item} has fewer attributes than the ${count} that line ${this.headerLine} announces.`,
    );
    if (count > MOST_ATTRIBUTES_FILLED) throw error;
    if (this.rowIndex > 0) this.shortRow = error;
    this.warnings.push({ code: 'missing-attribute', message: `${error.message} Those missing here and below are 0.` });
    return 0;
  }

  hasMarkers(markerCount = 0): boolean {
    if (markerCount < 0 || markerCount > 1) this.warn('marker-count', `took the marker count ${markerCount} for 1.`);
    return markerCount !== 0;
  }

  /** Reads a reference to a numbered item, as an index from 0. */
  index(name: string, { firstNumber, count }: Numbering): number {
    const value = this.integer(name);
    if (value >= firstNumber && value < firstNumber + count) return value - firstNumber;
    const range = count === 0 ? 'there are none' : `the numbers run from ${firstNumber} to ${firstNumber + count - 1}`;
    throw this.error(`the ${this.item} refers to ${name} ${value}, but ${range}.`);
  }

  /** A wrong count shows only further down, so errors there point back at it. */
  announcement(): string {
    return `The header on line ${this.headerLine} gives the ${this.item} count as ${this.rowCount}.`;
  }

  protected override nextLine(): boolean {
    const isFound = super.nextLine();
    if (isFound) this.shortRow = undefined;
    return isFound;
  }

  protected override lacking(name: string): MeshError {
    return this.error(`the ${this.item} has no ${name}. ${this.announcement()}`);
  }
}

/** Reads a whole file, and warns of anything left after what `read` takes. */
export function readTable<T>(content: FileContent, fileName: string, read: (table: TableReader) => T): T {
  return readLines(content, fileName, (lines) => {
    const table = new TableReader(lines);
    const result = read(table);
    table.end();
    return result;
  });
}
