import { MeshError } from '@meshwright/mesh-data';
import { show } from '@meshwright/mesh-data/internal';
import type { FileContent } from '../parsed-file.js';
import { asBytes } from './bytes.js';
import { fileError } from './messages.js';

// Node, browsers and workers all have it, but the ECMAScript typings do not.
declare const TextDecoder: new (encoding: string) => {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
};

const PIECE_SIZE = 1 << 16;
const SIGNATURE_SIZE = 4;

/** The first bytes of files that people mistake for text, and what to do about each. */
const REFUSED_SIGNATURES: readonly [signature: number[], advice: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'this is a zip archive or a spreadsheet. Unpack it, or save it as CSV.'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'this is an Office document. Save it as CSV.'],
  [[0x1f, 0x8b], 'this is compressed with gzip. Unpack it first.'],
  [[0xff, 0xfe, 0, 0], 'this is UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'this is UTF-32. Save it as UTF-8.'],
];

/**
 * The content as pieces of text. Bytes of a legacy code page turn into U+FFFD, which is harmless:
 * they can stand only in comments and names, never in a number.
 */
export function* decode(content: FileContent, fileName: string): Generator<string> {
  if (typeof content === 'string') {
    for (let start = 0; start < content.length; start += PIECE_SIZE) yield content.slice(start, start + PIECE_SIZE);
    return;
  }
  const head: number[] = [];
  let decoder;
  for (let bytes of bytePieces(content, fileName)) {
    if (!decoder) {
      const missing = SIGNATURE_SIZE - head.length;
      head.push(...bytes.subarray(0, missing));
      if (head.length < SIGNATURE_SIZE) continue;
      decoder = new TextDecoder(detectEncoding(head, fileName));
      yield decoder.decode(Uint8Array.from(head), { stream: true });
      bytes = bytes.subarray(missing);
    }
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder(detectEncoding(head, fileName)).decode(Uint8Array.from(head));
}

export function* bytePieces(content: Exclude<FileContent, string>, fileName: string): Generator<Uint8Array> {
  const isChunked = !ArrayBuffer.isView(content) && Symbol.iterator in Object(content);
  for (const chunk of isChunked ? (content as Iterable<unknown>) : [content]) {
    const bytes = asBytes(chunk) ?? refuseContent(chunk, fileName);
    for (let start = 0; start < bytes.length; start += PIECE_SIZE) yield bytes.subarray(start, start + PIECE_SIZE);
  }
}

function refuseContent(chunk: unknown, fileName: string): never {
  const advice = 'Await a promise, read a file or stream first, and pass parsed JSON through JSON.stringify.';
  const cause = `the content must be a string, bytes or an iterable of bytes, not ${show(chunk)}.`;
  throw new MeshError('invalid-input', `${fileName}: ${cause} ${advice}`);
}

function detectEncoding(head: number[], fileName: string): string {
  for (const [signature, advice] of REFUSED_SIGNATURES) {
    if (signature.every((byte, i) => head[i] === byte)) throw fileError(fileName, undefined, advice);
  }
  // Without a byte-order mark, UTF-16 shows in the zero byte of an ASCII character.
  if ((head[0] === 0xff && head[1] === 0xfe) || head[1] === 0) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || head[0] === 0) return 'utf-16be';
  return 'utf-8';
}
