import { inspect } from 'node:util';
import type { MeshCase } from '../mesh-case.js';
import { QUEUES } from './options.js';

/** The case as a test to paste, with every number exact. */
export function caseAsTest({ input, options }: MeshCase, title: string): string {
  const queueName = Object.entries(QUEUES).find(([, policy]) => policy === options.queue)?.[0];
  const printable = queueName ? { ...options, queue: { [inspect.custom]: () => queueName } } : options;
  return [
    `test(${literal(title)}, () => {`,
    `  const input = ${literal(input)};`,
    `  const options = ${literal(printable)};`,
    '  expect(faultsOfCase({ input, options })).toEqual([]);',
    '});',
  ].join('\n');
}

function literal(value: unknown): string {
  const text = inspect(value, { depth: null, maxArrayLength: null, breakLength: Infinity, compact: true });
  return text.replaceAll('[Object: null prototype] ', '');
}
