import { readFileSync } from 'node:fs';
import { MeshError } from 'meshwright';
import { CommandError } from '../command-error.js';

/** Runs a command, and turns any failure into one line on standard error and exit code 1. */
export async function runCommand(name: string, run: (args: string[]) => Promise<void>): Promise<void> {
  // Data is written elsewhere, with its own checks. A summary that nobody reads any more is no failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    await run(process.argv.slice(2));
  } catch (error) {
    const isExpected = error instanceof MeshError || error instanceof CommandError;
    printLines(process.stderr, [`${name}: ${isExpected ? error.message : `Unexpected failure: ${String(error)}`}`]);
    process.exitCode = 1;
  }
}

/** Messages quote file names and contents, which must not break the line or steer the terminal. */
export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${line.replace(/\p{Cc}+/gu, ' ')}\n`).join(''));
}

export function packageVersion(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
