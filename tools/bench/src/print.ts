import { markdownTable } from 'markdown-table';
import { median } from './measure.js';

export function printTable(title: string, method: string, rows: string[][]): void {
  console.log(`## ${title}\n\n${method}\n\n${markdownTable(rows)}\n`);
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

/** To three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

export function medianAndRange(values: number[]): string {
  return `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
}

export function verdict(value: number, target: number | undefined): string {
  return target === undefined ? '' : `≤ ${target}: ${value <= target ? 'met' : '**missed**'}`;
}
