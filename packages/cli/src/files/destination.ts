import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { CommandError, fileError } from '../command-error.js';
import { realPath } from './real-path.js';

/** Where an output really goes. `name` is what the user called it. */
export type Destination = { name: string; identity?: string } & (
  | { kind: 'file'; path: string; mode?: number }
  | { kind: 'device'; path: string }
  | { kind: 'descriptor'; descriptor: number }
);

const DESCRIPTOR_PATH = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** The same for all names of one regular file. */
export function identityOf(stats: fs.BigIntStats | undefined): string | undefined {
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

function isStandardOutput(destination: Destination): boolean {
  return destination.kind === 'descriptor' && destination.descriptor === 1;
}

/** In the same folder, because a rename is atomic only within one file system. Open it with 'wx': it may be guessed. */
export function temporaryPathBeside(path: string): string {
  return join(dirname(path), `.meshwright-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Follows links and proves that the output can be written, without changing it. "-" is standard output. */
export function findDestination(name: string): Destination {
  try {
    if (name === '-') return descriptorDestination('standard output', 1);
    const stats = fs.statSync(name, { bigint: true, throwIfNoEntry: false });
    if (stats?.isDirectory() || name.endsWith(sep)) throw new CommandError(`Cannot write ${name}: it is a folder.`);
    const path = followLinks(name);
    const descriptor = DESCRIPTOR_PATH.exec(path)?.[1];
    if (descriptor !== undefined) return descriptorDestination(name, Number(descriptor));
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    if (stats && !stats.isFile()) return { kind: 'device', name, path };

    const probe = temporaryPathBeside(path);
    fs.writeFileSync(probe, '', { flag: 'wx' });
    fs.rmSync(probe);
    return { kind: 'file', name, path, identity: identityOf(stats) ?? path, mode: stats && Number(stats.mode) & 0o777 };
  } catch (error) {
    throw fileError('write', name, error);
  }
}

function descriptorDestination(name: string, descriptor: number): Destination {
  return { kind: 'descriptor', name, descriptor, identity: identityOf(fs.fstatSync(descriptor, { bigint: true })) };
}

/**
 * Unlike `realpath`, this accepts a link to a file that does not exist yet, and stops at /dev/fd: the file behind
 * /dev/stdout must be written through its descriptor, not replaced. The caller's `stat` has ruled out a loop.
 */
function followLinks(name: string): string {
  for (let path = name; ;) {
    path = join(realPath(dirname(path)), basename(path));
    if (DESCRIPTOR_PATH.test(path) || !fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const target = fs.readlinkSync(path);
    // `join` would cancel a ".." against a folder that may itself be a link.
    path = isAbsolute(target) ? target : dirname(path) + sep + target;
  }
}

/** Refuses outputs that are an input, or each other, under any name. `inputs` maps identities to names. */
export function assertDistinct(destinations: readonly Destination[], inputs: ReadonlyMap<string, string>): void {
  const taken = new Map<string, string>();
  for (const destination of destinations) {
    const { name } = destination;
    const identity = destination.identity ?? (isStandardOutput(destination) ? '-' : undefined);
    if (identity === undefined) continue;
    if (inputs.has(identity)) {
      throw new CommandError(`Writing ${name} would overwrite the input ${inputs.get(identity)}. Choose another name.`);
    }
    if (taken.has(identity)) {
      throw new CommandError(`The outputs ${taken.get(identity)} and ${name} are the same file. Give each its own.`);
    }
    taken.set(identity, name);
  }
}
