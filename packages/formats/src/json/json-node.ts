import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { MAX_STRING_LENGTH } from '../text/chunks.js';
import { decode } from '../text/decode.js';
import { LINE_BREAK } from '../text/lines.js';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { lineAt, walkJson } from './locate.js';

export interface JsonFile {
  fileName: string;
  text: string;
}

/** A value in a JSON file that knows its place, so that a wrong one is reported with its line and path. */
export class JsonNode {
  constructor(
    readonly value: unknown,
    readonly file: JsonFile,
    private readonly parent?: JsonNode,
    private readonly key: string | number = '',
  ) {}

  get isMissing(): boolean {
    return this.value === undefined || this.value === null;
  }

  get isObject(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  object(): Record<string, unknown> {
    if (!this.isObject) throw this.mustBe('an object');
    return this.value as Record<string, unknown>;
  }

  field(name: string): JsonNode {
    return new JsonNode(this.object()[name], this.file, this, name);
  }

  list(): unknown[] {
    if (!Array.isArray(this.value)) throw this.mustBe('a list');
    return this.value;
  }

  item(index: number): JsonNode {
    return new JsonNode(this.list()[index], this.file, this, index);
  }

  items(): JsonNode[] {
    return this.list().map((_, index) => this.item(index));
  }

  string(): string {
    if (typeof this.value !== 'string') throw this.mustBe('a string');
    return this.value;
  }

  boolean(): boolean {
    if (typeof this.value !== 'boolean') throw this.mustBe('true or false');
    return this.value;
  }

  positive(): number {
    if (this.number() <= 0) throw this.mustBe('greater than 0');
    return this.number();
  }

  number(): number {
    if (!Number.isFinite(this.value)) throw this.mustBe('a finite number');
    return this.value as number;
  }

  integer(min: number, max: number): number {
    if (!isIntegerIn(this.value, min, max)) throw this.mustBe(`a whole number from ${min} to ${max}`);
    return this.value as number;
  }

  numbers(): number[] {
    const wrong = this.list().findIndex((value) => !Number.isFinite(value));
    if (wrong >= 0) this.item(wrong).number();
    return this.value as number[];
  }

  integers(min: number, max: number): number[] {
    const wrong = this.list().findIndex((value) => !isIntegerIn(value, min, max));
    if (wrong >= 0) this.item(wrong).integer(min, max);
    return this.value as number[];
  }

  position(): number[] {
    if (!Array.isArray(this.value) || this.value.length < 2) throw this.mustBe('a position, [x, y] or [x, y, height]');
    return this.numbers();
  }

  mustBe(expected: string): MeshError {
    if (this.value === undefined) return this.error(`is missing. It must be ${expected}.`);
    return this.error(`must be ${expected}, not ${describe(this.value)}.`);
  }

  error(cause: string): MeshError {
    return fileError(this.file.fileName, this.line(), `${this.name()} ${cause}`);
  }

  warning(code: string, cause: string): MeshWarning {
    return fileWarning(code, this.file.fileName, this.line(), `${this.name()} ${cause}`);
  }

  private path(): (string | number)[] {
    const path = [];
    for (let { parent, key } = this as JsonNode; parent; { parent, key } = parent) path.push(key);
    return path.reverse();
  }

  private name(): string {
    const steps = this.path().map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
    return steps.slice(-12).join('').replace(/^\./, '') || 'the file';
  }

  private line(): number {
    const path = this.value === undefined ? this.path().slice(0, -1) : this.path();
    return lineAt(this.file.text, walkJson(this.file.text, path).offset);
  }
}

export function readText(content: FileContent, fileName: string): string {
  let text = '';
  for (const piece of decode(content, fileName)) {
    if (text.length + piece.length > MAX_STRING_LENGTH) {
      throw new MeshError('too-large', `${fileName}: JSON is read up to 512 MiB. Use Triangle's files for more.`);
    }
    text += piece;
  }
  return text.replace(/^\uFEFF+/, '');
}

export function syntaxError({ fileName, text }: JsonFile): MeshError {
  if (text.trim() === '') return fileError(fileName, 1, 'the file is empty.');
  const { offset, expected } = walkJson(text);
  const [rest] = text.slice(offset, offset + 20).split(LINE_BREAK);
  const found = offset >= text.trimEnd().length ? 'the file ends' : `found ${quote(rest)}`;
  // In some legacy code pages, half of a character can look like a backslash.
  const advice = rest.includes('\uFFFD') ? ' Save the file as UTF-8.' : '';
  return fileError(
    fileName,
    lineAt(text, offset),
    `this is not valid JSON: expected ${expected}, but ${found}.${advice}`,
  );
}

function isIntegerIn(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `the text ${quote(value)}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
