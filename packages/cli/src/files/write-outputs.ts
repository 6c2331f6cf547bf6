import { closeSync, fchmodSync, openSync, renameSync, rmSync, write } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { fileError, hasCode } from '../command-error.js';
import { temporaryPathBeside, type Destination } from './destination.js';

export interface Output {
  destination: Destination;
  chunks: Iterable<string | Uint8Array>;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const writeSome = promisify(write);

/**
 * Writes the outputs. No file is replaced until all are complete, and no temporary outlives a failure or a signal.
 * Returns false if the reader of a pipe left early.
 */
export async function writeOutputs(outputs: readonly Output[]): Promise<boolean> {
  await replaceFiles(outputs);
  // Pipes come last: they can block for ever, and their readers may expect the files to be there.
  let isComplete = true;
  for (const { destination, chunks } of outputs) {
    try {
      if (destination.kind === 'descriptor') await writeChunks(destination.descriptor, chunks);
      if (destination.kind === 'device') await writeAndClose(openSync(destination.path, 'w'), chunks);
    } catch (error) {
      if (!hasCode(error, 'EPIPE') && !hasCode(error, 'ECONNRESET')) throw fileError('write', destination.name, error);
      isComplete = false;
    }
  }
  return isComplete;
}

async function replaceFiles(outputs: readonly Output[]): Promise<void> {
  const written: { name: string; path: string; temporary: string }[] = [];
  const cleanUp = (): void => {
    for (const { temporary } of written) rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  // Only now: a handler could not run during the meshing, and would keep Ctrl-C from ending it.
  for (const signal of SIGNALS) process.on(signal, interrupt);

  let current = '';
  try {
    for (const { destination, chunks } of outputs) {
      if (destination.kind !== 'file') continue;
      const { name, path, mode } = destination;
      current = name;
      const temporary = temporaryPathBeside(path);
      const descriptor = openSync(temporary, 'wx', mode);
      written.push({ name, path, temporary });
      if (mode !== undefined) keepMode(descriptor, mode);
      await writeAndClose(descriptor, chunks);
    }
    for (const { name, path, temporary } of written) {
      current = name;
      renameSync(temporary, path);
    }
  } catch (error) {
    throw fileError('write', current, error);
  } finally {
    cleanUp();
  }
}

function keepMode(descriptor: number, mode: number): void {
  try {
    fchmodSync(descriptor, mode);
  } catch {
    // Some file systems have no permissions. The file was created with at most these, so nothing is exposed.
  }
}

async function writeAndClose(descriptor: number, chunks: Output['chunks']): Promise<void> {
  try {
    await writeChunks(descriptor, chunks);
  } finally {
    closeSync(descriptor);
  }
}

async function writeChunks(descriptor: number, chunks: Output['chunks']): Promise<void> {
  for (const chunk of chunks) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    for (let offset = 0; offset < bytes.length;) {
      try {
        offset += (await writeSome(descriptor, bytes, offset, bytes.length - offset)).bytesWritten;
      } catch (error) {
        // An inherited pipe may be non-blocking, and full.
        if (!hasCode(error, 'EAGAIN')) throw error;
        await sleep(1);
      }
    }
  }
}
