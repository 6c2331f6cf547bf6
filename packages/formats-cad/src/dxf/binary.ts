import { fileError } from '@meshwright/formats/internal';

export const BINARY_SENTINEL = 'AutoCAD Binary DXF\r\n\x1a\0';
/** In R12, a code is one byte, and this one announces a code of two. */
const ESCAPE = 255;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;

type Kind = 'double' | 'int8' | 'int16' | 'int32' | 'int64' | 'chunk';

/** The ranges of group codes whose values are no strings, from the DXF reference. */
const KINDS: readonly [first: number, last: number, kind: Kind][] = [
  [10, 59, 'double'],
  [60, 79, 'int16'],
  [90, 99, 'int32'],
  [110, 149, 'double'],
  [160, 169, 'int64'],
  [170, 179, 'int16'],
  [210, 239, 'double'],
  [270, 289, 'int16'],
  [290, 299, 'int8'],
  [310, 319, 'chunk'],
  [370, 389, 'int16'],
  [400, 409, 'int16'],
  [420, 429, 'int32'],
  [440, 459, 'int32'],
  [460, 469, 'double'],
  [1004, 1004, 'chunk'],
  [1010, 1059, 'double'],
  [1060, 1070, 'int16'],
  [1071, 1071, 'int32'],
];
const SIZES = { double: 8, int8: 1, int16: 2, int32: 4, int64: 8 };

/** The same drawing as the bytes of a text file. Only the values that describe geometry are spelled out. */
export function binaryToText(bytes: Uint8Array, fileName: string): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const hasWideCodes = bytes[BINARY_SENTINEL.length + 1] === 0;
  let position = BINARY_SENTINEL.length;
  const take = (size: number): number => {
    if (size < 0 || position + size > bytes.length) {
      throw fileError(fileName, undefined, 'this binary DXF is cut short.');
    }
    return (position += size) - size;
  };
  const output = new Output();
  for (let isFinished = false; !isFinished;) {
    const narrow = hasWideCodes ? ESCAPE : bytes[take(1)];
    const code = narrow === ESCAPE ? view.getInt16(take(2), true) : narrow;
    const kind = KINDS.find(([first, last]) => code >= first && code <= last)?.[2];
    output.addLine(String(code));
    if (kind === undefined) {
      const value = bytes.subarray(take(bytes.indexOf(0, position) - position), take(1));
      output.addLine(value);
      isFinished = code === 0 && value.length === 3 && String.fromCharCode(...value) === 'EOF';
      continue;
    }
    const at = take(kind === 'chunk' ? bytes[take(1)] : SIZES[kind]);
    output.addLine(
      String(kind === 'double' ? view.getFloat64(at, true) : kind === 'int16' ? view.getInt16(at, true) : 0),
    );
  }
  return output.bytes.subarray(0, output.length);
}

class Output {
  bytes = new Uint8Array(1 << 16);
  length = 0;

  addLine(line: string | Uint8Array): void {
    if (this.length + line.length >= this.bytes.length) {
      const longer = new Uint8Array(2 * (this.length + line.length));
      longer.set(this.bytes);
      this.bytes = longer;
    }
    for (let i = 0; i < line.length; i++) {
      const byte = typeof line === 'string' ? line.charCodeAt(i) : line[i];
      this.bytes[this.length++] = byte === NEWLINE || byte === RETURN ? SPACE : byte;
    }
    this.bytes[this.length++] = NEWLINE;
  }
}
