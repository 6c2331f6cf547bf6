import { joinChunks, readAnyFormat, writeAnyFormat } from '@meshwright/formats';
import { describe, expect, test } from 'vitest';
import { beside, failure, plate, writeSet } from './support.js';

const set = writeSet(plate());
const TABLES = {
  node: set.node,
  ele: set.ele,
  poly: set.poly,
  csv: 'name,x,y,z\nZürich,0.5,1,2\nGenève,3,-4.25,5\n',
  tsv: 'x\ty\n0.5\t1\n3\t-4.25\n',
  xyz: '0.5 1 2\n3 -4.25 5\n',
};
const SAMPLES = {
  ...TABLES,
  json: joinChunks(writeAnyFormat(plate(), 'json')),
  geojson: joinChunks(writeAnyFormat(plate(), 'geojson')),
};

const read = (content, extension) => readAnyFormat(content, { fileName: `m.${extension}`, companion: beside(set) });

/** One byte at a time, in one buffer: splits every character, every line break and the byte-order mark. */
function* trickle(bytes) {
  const buffer = new Uint8Array(1);
  for (const byte of bytes) yield buffer.fill(byte);
}

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'a string with a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line break': (text) => text.trimEnd(),
  'blank lines and padding': (text) => `\n${text.replaceAll('\n', '  \n\t\n ')}`,
  'chunks of one byte': (text) => trickle(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')),
};

const TABLE_HABITS = {
  'comment lines': (text) => `# it's 5" wide, 1 2 3\n${text.replaceAll('\n', '\n  # 1, 2\n')}`,
  'comments after values': (text) => text.replace(/(?<=\d)\n/g, ' # 7 more, or so\n'),
  'comments that touch values': (text) => text.replace(/(?<=\d)\n/g, '#note\n'),
  tabs: (text) => text.replaceAll(' ', '\t'),
  'tabs and spaces': (text) => text.replaceAll(' ', '\t \t'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00A0'),
  'a DOS end-of-file mark': (text) => `${text}\x1a`,
};

describe.each(Object.entries(SAMPLES))('.%s', (extension, text) => {
  const habits = { ...ENCODINGS, ...(extension in TABLES && TABLE_HABITS) };
  test.each(Object.entries(habits))('reads the same with %s', (_, save) => {
    expect(read(save(text), extension)).toEqual(read(text, extension));
  });

  test('reads the same with an upper-case extension', () => {
    expect(read(text, extension.toUpperCase())).toEqual(read(text, extension));
  });
});

test.each(Object.entries(ENCODINGS).filter(([name]) => !name.includes('blank')))(
  'counts lines right with %s',
  (_, save) => {
    expect(failure(() => read(save('# é\n2\n\n1 0 0\n2 0 x\n'), 'node')).message).toMatch(/^m.node, line 5:/);
    expect(failure(() => read(save('{\n"points":\n\n[1,\nx]}\n'), 'json')).message).toMatch(/^m.json, line 5:/);
  },
);

test.each([
  [[0x50, 0x4b, 3, 4, 0], /zip archive or a spreadsheet/],
  [[0x1f, 0x8b, 8, 0], /gzip/],
  [[0xff, 0xfe, 0, 0, 0x31, 0, 0, 0], /UTF-32/],
])('names the kind of a file that is not our text: %j', (bytes, message) => {
  expect(failure(() => read(Uint8Array.from(bytes), 'csv')).message).toMatch(message);
});

test.each([undefined, null, 5, {}, [1, 2]])('refuses %j as content', (content) => {
  expect(failure(() => read(content, 'node')).code).toBe('invalid-input');
});

test.each(['node', 'csv'])('stops reading a .%s file at its first fault, and releases the source', (extension) => {
  let isReleased = false;
  function* endless() {
    try {
      yield Buffer.from('1 2\n');
      for (;;) yield Buffer.from('1 oops\n');
    } finally {
      isReleased = true;
    }
  }
  expect(failure(() => read(endless(), extension)).message).toMatch(/line 2/);
  expect(isReleased).toBe(true);
});
