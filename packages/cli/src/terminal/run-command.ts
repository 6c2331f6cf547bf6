import { readFileSync } from 'node:fs';
import { CommandError, isMeshError } from '../command-error.js';

/** Runs a command, and turns any failure into one line on standard error and exit code 1. */
export async function runCommand(name: string, run: (args: string[]) => Promise<void>): Promise<void> {
  // Data is written elsewhere, with its own checks. A summary that nobody reads any more is no failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    await run(process.argv.slice(2));
  } catch (error) {
    printLines(process.stderr, [`${name}: ${explain(error)}`]);
    process.exitCode = 1;
  }
}

function explain(error: unknown): string {
  if (isMeshError(error) || error instanceof CommandError) return error.message;
  if (error instanceof RangeError && /typed array length|allocation failed/i.test(error.message)) {
    return 'There is not enough memory for this many points and attributes. Ask for a coarser mesh, or drop attributes.';
  }
  return `Unexpected failure: ${String(error)}`;
}

/** Messages quote file names and contents, which must not break the line or steer the terminal. */
export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${line.replace(/\p{Cc}+/gu, ' ')}\n`).join(''));
}

export function packageVersion(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
