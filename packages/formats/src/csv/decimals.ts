import { fileError, quote } from '../text/messages.js';
import { parseNumber } from '../text/numbers.js';

export type DecimalMark = '.' | ',';

const GROUPED_WITH_POINT = /^[+\-\u2212]?[1-9]\d{0,2}(?:[,'’ \u00A0\u202F]\d{3})+(?:\.\d*)?$/;
const GROUPED_WITH_COMMA = /^[+\-\u2212]?[1-9]\d{0,2}(?:[.'’ \u00A0\u202F]\d{3})+(?:,\d*)?$/;
/** More than any double needs with all its digits. Spares the patterns a huge cell, which each delimiter would try. */
const MAX_NUMBER_LENGTH = 2000;

/** The cell's value if `mark` is the decimal mark, else NaN. Thousands may be grouped. */
export function valueWith(mark: DecimalMark, cell: string): number {
  if (cell.length > MAX_NUMBER_LENGTH) return NaN;
  const plain = mark === '.' ? parseNumber(cell) : /\.|,$/.test(cell) ? NaN : parseNumber(cell.replace(',', '.'));
  if (!Number.isNaN(plain)) return plain;
  if (mark === '.') return GROUPED_WITH_POINT.test(cell) ? parseNumber(cell.replace(/[^\d.+\-\u2212]/g, '')) : NaN;
  return GROUPED_WITH_COMMA.test(cell) ? parseNumber(cell.replace(/[^\d,+\-\u2212]/g, '').replace(',', '.')) : NaN;
}

export function isNumeric(cell: string): boolean {
  return !Number.isNaN(valueWith('.', cell)) || !Number.isNaN(valueWith(',', cell));
}

interface Sighting {
  cell: string;
  line: number;
}

/**
 * Reads numbers whose decimal mark is not known beforehand. A cell such as "1,5" or "1,234.5" settles the mark for
 * the whole file. "1,234" does not: it is read with both marks, and the choice is made at the end.
 */
export class DecimalReader {
  private readonly proof: Partial<Record<DecimalMark, Sighting>> = {};
  private readonly doubt: Partial<Record<DecimalMark, Sighting>> = {};

  constructor(private readonly given: DecimalMark | undefined) {}

  /** The cell's value with a decimal point and with a decimal comma; NaN for a reading that makes no sense. */
  read(cell: string, line: number): [withPoint: number, withComma: number] {
    const withPoint = this.given === ',' ? NaN : valueWith('.', cell);
    const withComma = this.given === '.' ? NaN : valueWith(',', cell);
    if (Number.isNaN(withPoint) !== Number.isNaN(withComma)) {
      this.proof[Number.isNaN(withComma) ? '.' : ','] ??= { cell, line };
    } else if (!Object.is(withPoint, withComma)) {
      this.doubt[cell.includes(',') ? ',' : '.'] ??= { cell, line };
    }
    return [withPoint, withComma];
  }

  /** The mark that was given, or that the cells have proved. */
  get knownMark(): DecimalMark | undefined {
    return this.given ?? (['.', ','] as const).find((mark) => this.proof[mark]);
  }

  decide(fileName: string, delimiter: string): DecimalMark {
    const { '.': point, ',': comma } = this.proof;
    if (point && comma) {
      const [first, second] = point.line <= comma.line ? [point, comma] : [comma, point];
      const cause = `${quote(second.cell)} has another decimal mark than ${quote(first.cell)} on line ${first.line}.`;
      throw fileError(fileName, second.line, `${cause} Use one mark throughout.`);
    }
    if (point || comma) return point ? '.' : ',';
    const unsure = this.doubt[','];
    if (!unsure) return this.given ?? '.';
    // Semicolons are what spreadsheets use where the comma is the decimal mark.
    if (delimiter === ';' && !this.doubt['.']) return ',';
    const cause = `the comma in ${quote(unsure.cell)} may mark decimals or thousands. Set the decimal mark.`;
    throw fileError(fileName, unsure.line, cause);
  }
}
