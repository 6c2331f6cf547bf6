import type { MeshError, MeshWarning } from '@meshwright/mesh-data';
import { fileError, fileWarning, quote } from '../text/messages.js';
import { lineAt, walkJson } from './locate.js';

const MOST_STEPS_NAMED = 12;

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
    return steps.slice(-MOST_STEPS_NAMED).join('').replace(/^\./, '') || 'the file';
  }

  private line(): number {
    const path = this.value === undefined ? this.path().slice(0, -1) : this.path();
    return lineAt(this.file.text, walkJson(this.file.text, path).offset);
  }
}

function isIntegerIn(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `the text ${quote(value)}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
