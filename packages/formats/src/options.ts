import { checkKeys, checkOption } from '@meshwright/mesh-data/internal';
import type { FileReadOptions } from './parsed-file.js';
import { UNNAMED_FILE } from './text/messages.js';

/** The names of the options that each format's reader takes. */
export const READ_OPTIONS = {
  node: ['fileName'],
  poly: ['fileName', 'companion'],
  ele: ['fileName', 'companion'],
  geojson: ['fileName', 'missingHeight'],
  json: ['fileName', 'missingHeight'],
  csv: ['fileName', 'columns', 'decimalMark'],
} as const;

/** Likewise for the writers that have options. */
export const WRITE_OPTIONS = {
  svg: ['colorBy', 'width', 'title'],
  json: ['crs'],
  geojson: ['crs'],
  node: ['firstNumber'],
  ele: ['firstNumber'],
  poly: ['firstNumber', 'holes', 'regions'],
} as const;

export function checkOptionNames(options: unknown, names: readonly string[]): void {
  checkKeys(options, 'options', names, 'option');
}

/** Checks what all readers' options have in common, and gives the name for their messages. */
export function checkedFileName(options: FileReadOptions, names: readonly string[]): string {
  checkOptionNames(options, names);
  const { fileName = UNNAMED_FILE } = options;
  checkOption('fileName', fileName, typeof fileName === 'string', 'a string');
  return fileName;
}
