// Each of these turns the text after a flag into its value, or says what it must be.
import { InvalidArgumentError } from 'commander';
import { formatAmong } from './formats.js';

const MIN_WIDTH = 50;

export const anyNumber = numberThat(() => true, 'a number');
export const positive = numberThat((value) => value > 0, 'a number greater than 0');
export const distance = numberThat((value) => value >= 0, 'a number from 0');
export const smallAngle = numberThat((value) => value >= 0 && value < 60, 'an angle from 0 to below 60');
export const largeAngle = numberThat((value) => value >= 90 && value <= 180, 'an angle from 90 to 180');
export const count = numberThat((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number from 0');
export const positiveCount = numberThat((value) => Number.isSafeInteger(value) && value >= 1, 'a whole number from 1');
export const pixels = numberThat((value) => value >= MIN_WIDTH, `a number of pixels from ${MIN_WIDTH}`);
export const order = numberThat((value) => value === 1 || value === 2, '1 or 2');

function numberThat(isAllowed: (value: number) => boolean, need: string): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`It must be ${need}.`);
    return value;
  };
}

function toNumber(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

export function oneOf<Format extends string>(formats: readonly Format[]): (text: string) => Format {
  return (text) => {
    const format = formatAmong(formats, text);
    if (format) return format;
    throw new InvalidArgumentError(`Allowed choices are ${formats.join(', ')}.`);
  };
}

export function columnList(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.length < 2) throw new InvalidArgumentError('It must name at least x and y, as in lon,lat or 2,3.');
  return items;
}

export function origin(text: string): 'auto' | number[] {
  const position = text.split(',').map(toNumber);
  if (position.length === 2 && position.every(Number.isFinite)) return position;
  if (text === 'auto') return text;
  throw new InvalidArgumentError('It must be auto, or a position such as 500000,4000000.');
}

export function onlyOutput(text: string, previous: string | undefined): string {
  if (previous !== undefined) throw new InvalidArgumentError('There can be only one output.');
  if (text === '') throw new InvalidArgumentError('It must be a file name, or - for standard output.');
  return text;
}

export function onlyRaster(text: string, previous: string | undefined): string {
  if (previous !== undefined) throw new InvalidArgumentError('There can be only one. Join tiles with gdal_merge.py.');
  return text;
}

export function names(text: string, previous: string[] = []): string[] {
  return [...previous, ...text.split(',').map((name) => name.trim())];
}

export function files(text: string, previous: string[] = []): string[] {
  return [...previous, text];
}

export function sizeSources(text: string, previous: object[] = []): object[] {
  const [, file, size = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (!(toNumber(size) > 0 && toNumber(size) < Infinity)) {
    throw new InvalidArgumentError('It must be a file and a size, as in rivers.shp=25.');
  }
  return [...previous, { file, size: toNumber(size) }];
}
