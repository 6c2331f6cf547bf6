import { MeshError } from '@meshwright/mesh-data';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// Fortran writes D or Q for E, and drops the letter to make room for an exponent of three digits.
const FORTRAN_EXPONENT = /[dq](?=[+-]?\d+$)|(?<=\.\d{1,40})(?=[+-]\d{3}$)/i;
const TYPOGRAPHIC_MINUS = /[\u2212\u2013]/g;
const MAX_EXACT_DIGITS = 15;
const CODE_OF_ZERO = 48;

/** NaN unless the whole text is a decimal number. `Number` alone would also take "", "0x10" and "Infinity". */
export function parseNumber(text: string): number {
  const whole = parseDigits(text);
  if (whole >= 0) return whole;
  if (DECIMAL.test(text)) return Number(text);
  const respelled = text.replace(TYPOGRAPHIC_MINUS, '-').replace(FORTRAN_EXPONENT, 'e');
  return DECIMAL.test(respelled) ? Number(respelled) : NaN;
}

/** Most fields of a large mesh are indices, which this reads faster than a pattern can. -1 for anything else. */
function parseDigits(text: string): number {
  if (text === '' || text.length > MAX_EXACT_DIGITS) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - CODE_OF_ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

export function checkFinite(value: number): void {
  if (!Number.isFinite(value)) {
    throw new MeshError('invalid-mesh', `Cannot write ${value}: every value in a mesh must be a finite number.`);
  }
}

/** The shortest text that reads back as the same double. */
export function formatNumber(value: number): string {
  checkFinite(value);
  // "-0" is an integer, and so plain 0, to many readers.
  return Object.is(value, -0) ? '-0.0' : String(value);
}

/** Row `index` of a flat table, with a separator before each value. */
export function formatRow(values: ArrayLike<number>, index: number, width: number, separator = ' '): string {
  let text = '';
  for (let i = index * width; i < (index + 1) * width; i++) text += separator + formatNumber(values[i]);
  return text;
}

/** Row `index` of a flat table of indices, renumbered, with a space before each. */
export function formatIndices(indices: ArrayLike<number>, index: number, width: number, firstNumber: number): string {
  let text = '';
  for (let i = index * width; i < (index + 1) * width; i++) {
    text += ` ${indices[i] < 0 ? -1 : indices[i] + firstNumber}`;
  }
  return text;
}
