import type { FileContent } from '@meshwright/formats';
import { bytePieces, concatenated, decode, fileError, quote } from '@meshwright/formats/internal';
import { MAX_BYTES, tooLarge } from './limits.js';

// Node, browsers and workers all have it, but the ECMAScript typings do not.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

const FILE_NAME = /^[^\n\r<]{1,1000}\.(?:dxf|svg)$/i;
const WESTERN = 'windows-1252';

/** All of the content, which is refused as soon as it passes the limit. */
export function gather(content: FileContent, fileName: string): string | Uint8Array {
  const check = (length: number): void => {
    if (length > MAX_BYTES) throw tooLarge(fileName, `a drawing may have at most ${MAX_BYTES / 2 ** 20} MiB.`);
  };
  if (typeof content === 'string') {
    check(content.length);
    if (FILE_NAME.test(content)) {
      throw fileError(fileName, undefined, `${quote(content)} is a file's name. Pass its content.`);
    }
    return content;
  }
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (const piece of bytePieces(content, fileName)) {
    check((length += piece.length));
    pieces.push(piece.slice());
  }
  return concatenated(pieces);
}

/** Bytes that are no Unicode are read in the code page that the text declares, or else in the western one. */
export function textOf(
  content: string | Uint8Array,
  fileName: string,
  declared: (text: string) => string | undefined,
): string {
  const text = [...decode(content, fileName)].join('').replace(/^\uFEFF/, '');
  if (text === '') throw fileError(fileName, undefined, 'the file is empty.');
  const hasWideCharacters = typeof content === 'string' || content.subarray(0, 4).includes(0);
  if (hasWideCharacters || !text.includes('\uFFFD')) return text;
  try {
    return new TextDecoder(declared(text) ?? WESTERN).decode(content);
  } catch {
    // The runtime does not know the code page, which can spoil only names.
    return text;
  }
}
