import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { fileError, hasCode } from '../command-error.js';
import { identityOf } from './destination.js';

export interface InputFile {
  fileName: string;
  content: Iterable<Uint8Array>;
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
    try {
      const stats = isStandard ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(name, { bigint: true });
      const identity = identityOf(stats);
      if (identity) this.opened.set(identity, fileName);
    } catch (error) {
      throw fileError('read', fileName, error);
    }
    if (isStandard) return { fileName, content: readChunks(undefined, fileName) };
    const stem = name.slice(0, name.length - extname(name).length);
    return {
      fileName,
      content: readChunks(name, fileName),
      companion: (extension) => this.openIfPresent(stem, extension),
    };
  }

  openIfPresent(stem: string, extension: string): InputFile | undefined {
    const name = findWithExtension(stem, extension);
    return name === undefined ? undefined : this.open(name);
  }
}

/** The extension may be in lower case, upper case, or capitalised. */
function findWithExtension(stem: string, extension: string): string | undefined {
  const spellings = [extension, extension.toUpperCase(), extension[0].toUpperCase() + extension.slice(1)];
  return spellings.map((spelling) => `${stem}.${spelling}`).find((name) => existsSync(name));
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
