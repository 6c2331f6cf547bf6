import type { MeshWarning } from '@meshwright/mesh-data';
import { checkKeys, checkOption } from '@meshwright/mesh-data/internal';
import type { FileReadOptions } from './parsed-file.js';
import { UNNAMED_FILE } from './text/messages.js';

export interface WarningOptions {
  /** Told of anything that the file will not hold as it should, before the first chunk. */
  onWarning?: (warning: MeshWarning) => void;
}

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
  node: ['firstNumber', 'order', 'onWarning'],
  ele: ['firstNumber', 'order', 'onWarning'],
  poly: ['firstNumber', 'holes', 'regions'],
  msh: ['order', 'uniqueTags', 'keepUnusedPoints', 'keepInnerLines', 'onWarning'],
  vtu: ['order', 'heightAsZ', 'onWarning'],
  inp: ['order', 'keepUnusedPoints', 'onWarning'],
  '2dm': ['keepUnusedPoints'],
  obj: ['origin', 'onWarning'],
  glb: ['origin'],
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

export function checkFlags<Options>(options: Options, names: readonly (keyof Options & string)[]): void {
  for (const name of names) checkOption(name, options[name], typeof options[name] === 'boolean', 'true or false');
}

export function warnerOf({ onWarning }: WarningOptions): (warning: MeshWarning) => void {
  checkOption('onWarning', onWarning, typeof onWarning === 'function', 'a function');
  return onWarning ?? (() => {});
}
