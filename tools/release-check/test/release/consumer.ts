import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { inject } from 'vitest';

/** Resolves to the standard output. A failure carries all that was printed. */
export async function run(command, args, options = {}) {
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** A user's project: an empty folder in which npm has installed `specs`, on a machine with none of our tools. */
export async function createConsumer(specs, ownTools?) {
  const folder = mkdtempSync(join(inject('scratch'), 'consumer-'));
  const env = {
    ...process.env,
    NODE_PATH: '',
    PATH: [ownTools, pathWithoutOurTools()].filter(Boolean).join(delimiter),
  };
  const consumer = {
    folder,
    run: (command, ...args) => run(command, args, { cwd: folder, env }),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write: (name, text) => writeFileSync(join(folder, name), text),
    evaluate: async (code) => JSON.parse(await consumer.run(process.execPath, '--input-type=module', '--eval', code)),
    /** Where npm got each package of ours, by name. */
    origins() {
      const entries = Object.entries(JSON.parse(consumer.read('package-lock.json')).packages);
      const ours = entries.filter(([path]) => path.includes('meshwright') && path.startsWith('node_modules/'));
      return Object.fromEntries(ours.map(([path, { resolved }]) => [path.replace('node_modules/', ''), resolved]));
    },
  };
  consumer.write('package.json', '{ "private": true, "type": "module" }');
  await consumer.run('npm', 'install', '--no-audit', '--no-fund', '--omit-lockfile-registry-resolved=false', ...specs);
  return consumer;
}

function pathWithoutOurTools() {
  const standIns = mkdtempSync(join(inject('scratch'), 'path-'));
  writeFileSync(join(standIns, 'pnpm'), '#!/bin/sh\necho "A user may have no pnpm." >&2\nexit 127\n', { mode: 0o755 });
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return [standIns, ...folders].join(delimiter);
}
