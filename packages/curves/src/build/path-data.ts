import { MeshError } from '@meshwright/mesh-data';
import { isCoordinate, MAX_COORDINATE, show } from '@meshwright/mesh-data/internal';

const SEPARATORS = /[\s,]*/y;
const COMMAND = /[MLHVCSQTAZ]/iy;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const FLAG = /[01]/y;

/** The tokens of SVG path data. They need no separators where the grammar is clear without, as in `a1 1 0 01.5.5`. */
export class PathData {
  private readonly text: string;
  private position = 0;

  constructor(text: string) {
    this.text = text;
    this.take(SEPARATORS);
  }

  get isFinished(): boolean {
    return this.position === this.text.length;
  }

  /** The next command letter, if one comes next. */
  command(): string | undefined {
    return this.take(COMMAND);
  }

  number(): number {
    const start = this.position;
    const value = Number(this.take(NUMBER) ?? this.fail('a number'));
    return isCoordinate(value) ? value : this.fail(`a number within ±${MAX_COORDINATE}`, start);
  }

  flag(): boolean {
    return (this.take(FLAG) ?? this.fail("an arc's flag, 0 or 1")) === '1';
  }

  fail(expected: string, position: number = this.position): never {
    const found = position === this.text.length ? 'ends' : `has ${show(this.text.slice(position, position + 12))}`;
    throw new MeshError(
      'invalid-input',
      `The path data ${found} at character ${position + 1}, where it needs ${expected}.`,
    );
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const token = pattern.exec(this.text)?.[0];
    if (token === undefined) return undefined;
    SEPARATORS.lastIndex = pattern.lastIndex;
    SEPARATORS.test(this.text);
    this.position = SEPARATORS.lastIndex;
    return token;
  }
}
