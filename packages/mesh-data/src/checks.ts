import { MeshError, type MeshErrorCode } from './mesh-error.js';

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (isList(value)) return `an array of length ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function refuse(code: MeshErrorCode, name: string, value: unknown, expected: string): never {
  throw new MeshError(code, `${name} is ${show(value)}; it must be ${expected}.`);
}

/** A plain or typed array, or anything indexed like one. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === 'object' && value !== null && (value as ArrayLike<unknown>).length >= 0;
}

export function checkList(value: unknown, name: string): asserts value is ArrayLike<unknown> {
  if (!isList(value)) refuse('invalid-input', name, value, 'an array');
}

export function checkLength(list: unknown, name: string, length: number, each: string): void {
  checkList(list, name);
  if (list.length === length) return;
  throw new MeshError('length-mismatch', `${name} has ${list.length} values; it needs ${length}, ${each}.`);
}

/** Refuses anything but an object with known keys, so that a misspelt one is not ignored. */
export function checkKeys(value: unknown, name: string, keys: readonly string[], kind: 'option' | 'field'): void {
  const isOption = kind === 'option';
  if (typeof value !== 'object' || value === null || isList(value)) {
    refuse(isOption ? 'invalid-option' : 'invalid-input', name, value, `an object such as { ${keys[0]}: … }`);
  }
  for (const key in value) {
    if (keys.includes(key)) continue;
    const message = `Unknown ${kind} ${show(key)} in ${name}; use ${keys.join(', ')}.`;
    throw new MeshError(isOption ? 'unknown-option' : 'invalid-input', message);
  }
}

/** An option may be left undefined. */
export function checkOption(name: string, value: unknown, isValid: boolean, expected: string): void {
  if (value !== undefined && !isValid) refuse('invalid-option', name, value, expected);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) {
    refuse('invalid-option', name, value, choices.map(show).join(' or '));
  }
}

export function readMarkers(
  list: ArrayLike<number>,
  name: string,
  length: number,
  each: string,
): Int32Array<ArrayBuffer> {
  checkLength(list, name, length, each);
  const markers = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const marker = list[i];
    if (typeof marker !== 'number' || (marker | 0) !== marker) {
      refuse('invalid-input', `${name}[${i}]`, marker, 'a 32-bit integer');
    }
    markers[i] = marker;
  }
  return markers;
}
