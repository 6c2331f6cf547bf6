import { basename } from 'node:path';
import type { Switches } from './switches.js';

const IMPLIED: Record<string, Switches> = {
  node: {},
  poly: { readPoly: true },
  ele: { refine: true },
  area: { refine: true, localAreas: true },
};

/** The name without its extension, which may be left out, and the switches that the extension stands for. */
export function splitArgument(argument: string): { stem: string; extension?: string; implied: Switches } {
  const [, stem = argument, extension] = /^(.+)\.(node|poly|ele|area)$/is.exec(argument) ?? [];
  return { stem, extension, implied: extension ? IMPLIED[extension.toLowerCase()] : {} };
}

/** From name comes name.1, and from name.3, name.4. */
export function nextIteration(stem: string): string {
  const digits = /.\.(\d+)$/s.exec(basename(stem))?.[1];
  return digits === undefined ? `${stem}.1` : `${stem.slice(0, -digits.length)}${BigInt(digits) + 1n}`;
}
