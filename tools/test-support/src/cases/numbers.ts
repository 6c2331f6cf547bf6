// fast-check's own doubles are mostly extreme. These are spread evenly, and shrink to round numbers.

import fc from 'fast-check';
import type { Point } from '../shapes/positions.js';

/** From 0 to 1, and seldom exact in binary. */
export const fraction = fc.nat(1000).map((thousandths) => thousandths / 1000);

export const coarsePoint = fc.nat(24).map((cell): Point => [2 * (cell % 5), 2 * Math.floor(cell / 5)]);

export const finePoint = fc.tuple(fc.nat(8000), fc.nat(8000)).map(([x, y]): Point => [x / 1000, y / 1000]);

export const anyPoint = fc.oneof(coarsePoint, finePoint);

export const ulps = fc.integer({ min: -2, max: 2 });

/** Zero, or of either sign and from 1e-16 to 1e-2 in size. */
export const tiny = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 3, max: 16 }))
  .map(([digit, exponent]) => digit / 10 ** exponent);

export function list<T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength, maxLength, size: 'max' });
}

/** A value about once in `oneIn` draws, and otherwise undefined, to which it shrinks. */
export function sometimes<T>(oneIn: number, value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> {
  return fc.oneof(
    { withCrossShrink: true },
    { weight: oneIn - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  );
}

/** The number that lies `steps` rounding steps above `value`. */
export function nudge(value: number, steps: number): number {
  const exponent = Math.floor(Math.log2(Math.abs(value)));
  return value + steps * Math.max(2 ** (exponent - 52), Number.MIN_VALUE);
}

export function withoutUndefined<T extends object>(record: T): T {
  const defined = {} as T;
  for (const key in record) if (record[key] !== undefined) defined[key] = record[key];
  return defined;
}
