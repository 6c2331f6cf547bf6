// JSON.parse does not say on which line a file goes wrong, nor where a value stood. This walk finds out, once
// there is something to report.

export type JsonPath = readonly (string | number)[];

type Expected = 'a value' | 'a quoted name' | 'a colon' | 'a comma or a closing bracket' | 'the end of the file';

export interface JsonStop {
  offset: number;
  /** What should have stood at the offset, if the walk stopped at a syntax error. */
  expected?: Expected;
}

const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;

/** Stops at the value that `target` leads to, or else at the first syntax error. */
export function walkJson(text: string, target?: JsonPath): JsonStop {
  const path: (string | number)[] = [];
  const afterValue = (): Expected => (path.length === 0 ? 'the end of the file' : 'a comma or a closing bracket');
  let expected: Expected = 'a value';
  let mayClose = false;
  for (const [token, offset] of tokens(text)) {
    const last = path.length - 1;
    const key = path[last];
    const isAfterValue: boolean = expected === 'a comma or a closing bracket';
    const closes = (isAfterValue || mayClose) && token === (typeof key === 'number' ? ']' : '}');
    mayClose = false;
    if (closes) {
      path.pop();
      expected = afterValue();
    } else if (isAfterValue && token === ',') {
      if (typeof key === 'number') path[last] = key + 1;
      expected = typeof key === 'number' ? 'a value' : 'a quoted name';
    } else if (expected === 'a quoted name' && isString(token)) {
      path[last] = JSON.parse(token) as string;
      expected = 'a colon';
    } else if (expected === 'a colon' && token === ':') {
      expected = 'a value';
    } else if (expected !== 'a value') {
      return { offset, expected };
    } else if (target?.length === path.length && target.every((step, i) => step === path[i])) {
      return { offset };
    } else if (token === '[' || token === '{') {
      path.push(token === '[' ? 0 : '');
      expected = token === '[' ? 'a value' : 'a quoted name';
      mayClose = true;
    } else if (LITERAL.test(token) || isString(token)) {
      expected = afterValue();
    } else {
      return { offset, expected };
    }
  }
  return { offset: text.trimEnd().length, expected };
}

export function* tokens(text: string): Generator<[token: string, offset: number]> {
  const pattern = /[^ \t\r\n[\]{}:,"]+|[[\]{}:,"]/g;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    let end = pattern.lastIndex;
    if (match[0] === '"') {
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      pattern.lastIndex = ++end;
    }
    yield [text.slice(match.index, end), match.index];
  }
}

function isString(token: string): boolean {
  try {
    return token.startsWith('"') && typeof JSON.parse(token) === 'string';
  } catch {
    return false;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) line++;
  }
  return line;
}
