import { checkKeys } from '@meshwright/mesh-data/internal';
import type { Part } from './cutting.js';

/** A reader of version 1 would ignore the options. */
const HEADER = { format: 'meshwright', version: 2 };

/** A part as an input in Meshwright's JSON, with its options. */
export function writePart(part: Part): Iterable<string> {
  checkKeys(part, 'the part', ['input', 'options'], 'field');
  const fields = Object.entries({ ...HEADER, options: part.options, ...part.input });
  const lines = fields
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value, storable)}`);
  return [`{\n${lines.join(',\n')}\n}\n`];
}

/** JSON has neither typed arrays nor Infinity, which as a limit means none. */
function storable(_key: string, value: unknown): unknown {
  if (value === Infinity) return Number.MAX_VALUE;
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
