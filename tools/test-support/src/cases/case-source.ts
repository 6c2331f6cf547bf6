import { inspect } from 'node:util';
import type { MeshCase } from '../mesh-case.js';
import { QUEUES } from './options.js';

/** The case as a test to paste, with every number exact. */
export function caseAsTest({ input, options }: MeshCase, title: string): string {
  return [
    `test(${literal(title)}, () => {`,
    `  const input = ${literal(input)};`,
    `  const options = ${literal(options)};`,
    '  expect(faultsOfCase({ input, options })).toEqual([]);',
    '});',
  ].join('\n');
}

/** For a judge that takes a whole case: prints the case as a test to paste. */
export function printerFor(judgeName: string): (testCase: unknown, title: string) => string {
  return (testCase, title) =>
    `test(${literal(title)}, () => {\n  expect(${judgeName}(${literal(testCase)})).toEqual([]);\n});`;
}

/** A queue is printed by its name, and any other function as its source. */
function literal(value: unknown): string {
  const text = inspect(printable(value), {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true,
  });
  return text.replaceAll('[Object: null prototype] ', '');
}

function printable(value: unknown): unknown {
  if (typeof value === 'function' && !(inspect.custom in value)) {
    const source = Object.entries(QUEUES).find(([, policy]) => policy === value)?.[0] ?? String(value);
    return { [inspect.custom]: () => source };
  }
  const isRecord = typeof value === 'object' && value !== null && !('length' in value);
  return isRecord ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, printable(item)])) : value;
}
