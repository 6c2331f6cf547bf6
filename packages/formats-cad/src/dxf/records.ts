// A DXF file is a list of groups, each a line with a code and a line with a value. Code 0 starts a record.

import { fileError, parseNumber, quote } from '@meshwright/formats/internal';
import type { Point } from '@meshwright/curves/internal';

const GROUP_CODE = /^-?\d{1,4}$/;
const END_OF_DOS_FILE = '\x1a';
const TYPE = 0;
const COMMENT = 999;
/** The groups of another object follow, with codes that the entity uses too. */
const EMBEDDED_OBJECT = 101;
/** From the code of a point's x to that of its y, and on to its z. */
export const NEXT_AXIS = 10;

export interface Group {
  code: number;
  value: string;
  line: number;
}

export class DxfRecord {
  readonly type: string;
  readonly line: number;
  readonly groups: Group[] = [];
  /** Of a POLYLINE: the records that follow it. */
  readonly vertices: DxfRecord[] = [];
  private readonly fileName: string;

  constructor(type: string, line: number, fileName: string) {
    this.type = type;
    this.line = line;
    this.fileName = fileName;
  }

  /** Older files spell characters outside their code page as \U+XXXX. */
  text(code: number): string | undefined {
    const value = this.groups.find((group) => group.code === code)?.value;
    return value?.replace(/\\U\+([\da-f]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  }

  /** Without a default, the group is required. */
  number(code: number, byDefault?: number): number {
    const group = this.groups.find((each) => each.code === code);
    if (group) return this.numberIn(group);
    return byDefault ?? this.fail(`has no group ${code}`);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map((group) => this.numberIn(group));
  }

  point(code: number, byDefault?: number): Point {
    return { x: this.number(code, byDefault), y: this.number(code + NEXT_AXIS, byDefault) };
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + NEXT_AXIS)];
    if (xs.length !== ys.length) {
      this.fail(`has ${xs.length} of group ${code} and ${ys.length} of group ${code + NEXT_AXIS}`);
    }
    return xs.map((x, i) => ({ x, y: ys[i] }));
  }

  numberIn({ code, value, line }: Group): number {
    const number = parseNumber(value);
    if (Number.isFinite(number)) return number;
    const advice = /\d,\d/.test(value) ? ' DXF has decimal points, not commas.' : '';
    throw fileError(
      this.fileName,
      line,
      `group ${code} of this ${quote(this.type)} is ${quote(value)}, not a number.${advice}`,
    );
  }

  fail(cause: string): never {
    throw fileError(this.fileName, this.line, `this ${quote(this.type)} ${cause}.`);
  }
}

/** Up to the record EOF, which is not needed. */
export function* recordsOf(text: string, fileName: string): Generator<DxfRecord> {
  let record: DxfRecord | undefined;
  let isEmbedded = false;
  for (const group of groupsOf(text, fileName)) {
    if (group.code === TYPE) {
      if (record) yield record;
      if (group.value.toUpperCase() === 'EOF') return;
      record = new DxfRecord(group.value.toUpperCase(), group.line, fileName);
      isEmbedded = false;
    } else if (group.code === EMBEDDED_OBJECT) isEmbedded = true;
    else if (!isEmbedded && group.code !== COMMENT) record?.groups.push(group);
  }
  if (record) yield record;
}

/** A value may be empty, but a code cannot be, so blank lines are passed over there. */
function* groupsOf(text: string, fileName: string): Generator<Group> {
  // A file that was converted twice has two returns before each newline.
  const ending = text.includes('\n') ? '\n' : '\r';
  let code: number | undefined;
  let hasGroups = false;
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf(ending, start);
    const end = found < 0 ? text.length : found;
    const value = text.slice(start, end).trim();
    start = end + 1;
    if (code !== undefined) {
      yield { code, value, line };
      [code, hasGroups] = [undefined, true];
    } else if (GROUP_CODE.test(value)) code = Number(value);
    else if (value !== '' && value !== END_OF_DOS_FILE) {
      const doubt = hasGroups ? 'A line may be missing before it.' : 'This is not a DXF file.';
      throw fileError(fileName, line, `${quote(value)} stands where a group code should. ${doubt}`);
    }
  }
}
