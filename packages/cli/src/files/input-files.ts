import { closeSync, existsSync, fstatSync, openSync, readSync, statSync, type BigIntStats } from 'node:fs';
import { extname } from 'node:path';
import { CommandError, fileError, hasCode } from '../command-error.js';
import { identityOf } from './destination.js';

export interface InputFile {
  fileName: string;
  content: Iterable<Uint8Array>;
  /** A regular file can also be read in parts. */
  ranges?: { size: number; read(offset: number, length: number): Uint8Array };
  /** Opens the file beside this one that has the extension, if there is one. */
  companion?: (extension: string) => InputFile | undefined;
}

const CHUNK_SIZE = 1 << 20;
const STANDARD_INPUT = 0;

export function isStandardInput(name: string): boolean {
  return name === '-' || name === '/dev/stdin';
}

/** Opens files for reading in chunks, and remembers them so that no output can replace one. */
export class InputFiles {
  /** Their names, by identity. */
  readonly opened = new Map<string, string>();

  open(name: string): InputFile {
    const isStandard = isStandardInput(name);
    const fileName = isStandard ? 'standard input' : name;
    const stats = statsOf(isStandard ? undefined : name, fileName);
    const identity = identityOf(stats);
    if (identity) this.opened.set(identity, fileName);
    if (isStandard) return { fileName, content: readChunks(undefined, fileName) };
    return {
      fileName,
      content: readChunks(name, fileName),
      ranges: stats.isFile() ? { size: Number(stats.size), read: (...range) => readRange(name, ...range) } : undefined,
      companion: (extension) => this.openIfPresent(stemOf(name), extension),
    };
  }

  openIfPresent(stem: string, extension: string): InputFile | undefined {
    const name = findWithExtension(stem, extension);
    return name === undefined ? undefined : this.open(name);
  }
}

export function stemOf(name: string): string {
  return name.slice(0, name.length - extname(name).length);
}

/** The extension may be in lower case, upper case, or capitalised. */
export function findWithExtension(stem: string, extension: string): string | undefined {
  const spellings = [extension, extension.toUpperCase(), extension[0].toUpperCase() + extension.slice(1)];
  return spellings.map((spelling) => `${stem}.${spelling}`).find((name) => existsSync(name));
}

function statsOf(path: string | undefined, fileName: string): BigIntStats {
  try {
    return path === undefined ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(path, { bigint: true });
  } catch (error) {
    throw fileError('read', fileName, error);
  }
}

function readRange(path: string, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let filled = 0, size; filled < length; filled += size) {
      size = readSync(descriptor, bytes, filled, length - filled, offset + filled);
      if (size === 0) throw new CommandError(`Cannot read ${path}: it grew shorter while it was read.`);
    }
    return bytes;
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function* readChunks(path: string | undefined, fileName: string): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  let descriptor = STANDARD_INPUT;
  try {
    if (path !== undefined) descriptor = openSync(path, 'r');
    for (let size; (size = readSome(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  } catch (error) {
    throw fileError('read', fileName, error);
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

function readSome(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (hasCode(error, 'EOF')) return 0;
      // An inherited pipe may be non-blocking, and empty for now.
      if (!hasCode(error, 'EAGAIN')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
