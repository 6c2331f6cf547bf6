import type { FileContent } from '@meshwright/formats';
import { asBytes, concatenated, decode, utf8 } from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import { show } from '@meshwright/mesh-data/internal';

/** A file that can be read in parts, so that only the window of a GeoTIFF need be loaded. */
export interface ByteSource {
  size: number;
  /** The range lies within the file. The bytes are not changed, and must not change later. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

/** A browser's `File`, or a `Blob`. */
interface BlobLike {
  size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export type LayerContent = FileContent | ByteSource | BlobLike;

/** A file, and the way to the others of its name. */
export interface MapFile {
  name: string;
  source: ByteSource;
  companion(extension: string): Promise<Uint8Array | undefined>;
}

/** The most that is held in memory of one file. Features take several times as much again. */
const MAX_FILE_SIZE = 2 ** 29;

const FILE_NAME = /^[^\n{]{1,500}\.[a-z]{2,8}$/i;

export function checkFileSize(size: number, name: string): void {
  if (size <= MAX_FILE_SIZE) return;
  const remedy = 'Cut out what you need, with ogr2ogr -spat or gdal_translate -projwin';
  throw new MeshError('too-large', `${name}: a file is read up to 512 MiB, unless it is a plain GeoTIFF. ${remedy}.`);
}

export function sourceOf(content: LayerContent, name: string): ByteSource {
  if (typeof content === 'string' && FILE_NAME.test(content)) {
    throw new MeshError('invalid-input', `${show(content)} looks like the name of a file. Pass the file's content.`);
  }
  if (typeof content === 'string') return sourceOfBytes(utf8(content));
  const bytes = asBytes(content);
  if (bytes) return sourceOfBytes(bytes);
  const given: Partial<ByteSource & BlobLike & Iterable<unknown>> = Object(content);
  if (Number.isSafeInteger(given.size) && typeof given.read === 'function') return content as ByteSource;
  if (Number.isSafeInteger(given.size) && typeof given.slice === 'function') return sourceOfBlob(content as BlobLike);
  if (Symbol.iterator in given) return sourceOfBytes(joinBytes(content as Iterable<unknown>, name));
  throw refusedContent(content, name);
}

export function sourceOfBytes(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export async function readAll(source: ByteSource, name: string): Promise<Uint8Array> {
  checkFileSize(source.size, name);
  return source.read(0, source.size);
}

export async function readStart(source: ByteSource, length: number): Promise<Uint8Array> {
  return source.read(0, Math.min(length, source.size));
}

/** A small text file beside the main one, such as its .prj. An empty one counts as none. */
export async function companionText(file: MapFile, extension: string): Promise<string | undefined> {
  const bytes = await file.companion(extension);
  return (bytes && [...decode(bytes, `the .${extension} of ${file.name}`)].join('').trim()) || undefined;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function sourceOfBlob(blob: BlobLike): ByteSource {
  return {
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  };
}

/** Each chunk is copied as it comes, since they may all share one buffer. */
export function joinBytes(chunks: Iterable<unknown>, name: string): Uint8Array {
  const copies: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunks) {
    const bytes = asBytes(chunk);
    if (!bytes) throw refusedContent(chunk, name);
    checkFileSize((size += bytes.length), name);
    copies.push(bytes.slice());
  }
  return concatenated(copies);
}

function refusedContent(content: unknown, name: string): MeshError {
  const cause = `the content must be text, bytes, a Blob or { size, read }, not ${show(content)}`;
  return new MeshError('invalid-input', `${name}: ${cause}. Await a promise, and pass GeoJSON through JSON.stringify.`);
}
