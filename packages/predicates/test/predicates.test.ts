import { circumcenter, crossingPoint, inCircle, orientation } from '@meshwright/predicates';
import { isNearer } from '@meshwright/predicates/internal';
import { describe, expect, test } from 'vitest';

const EPSILON = Number.EPSILON;
const SCALES = [1, 2 ** 100, 2 ** -130, 2 ** -400, 2 ** -1000];
const scaled = (factor, ...values) => values.map((value) => value * factor);

describe('orientation', () => {
  test('is positive counterclockwise with y up, and is twice the area', () => {
    expect(orientation(0, 0, 2, 0, 0, 3)).toBe(6);
    expect(orientation(0, 0, 0, 3, 2, 0)).toBe(-6);
    expect(orientation(0, 0, 1, 1, 2, 2)).toBe(0);
  });

  test.each(SCALES)('tells neighbouring floats apart at scale %d', (factor) => {
    for (let i = 0; i < 16; i++) {
      for (let j = 0; j < 16; j++) {
        const turn = orientation(...scaled(factor, 1 + i * EPSILON, 1 + j * EPSILON, 12, 12, 24, 24));
        expect(Math.sign(turn) + 0).toBe(Math.sign(j - i));
      }
    }
  });
});

describe('inCircle', () => {
  test.each(SCALES)('is positive inside, and exact on the circle, at scale %d', (factor) => {
    const signAt = (y) => Math.sign(inCircle(...scaled(factor, 5, 0, 0, 5, -5, 0, 3, y))) + 0;
    expect([-4 + 4 * EPSILON, -4, -4 - 4 * EPSILON].map(signAt)).toEqual([1, 0, -1]);
  });

  test('sees the smallest float beside ordinary ones', () => {
    expect(inCircle(1, 0, 1, 1, 0, 1, Number.MIN_VALUE, 0)).toBeGreaterThan(0);
    expect(inCircle(1, 0, 1, 1, 0, 1, -Number.MIN_VALUE, 0)).toBeLessThan(0);
  });
});

test('isNearer is exact where the squares round alike', () => {
  expect(isNearer(0, 0, 1, 0, 1, 1e-30)).toBe(true);
  expect(isNearer(0, 0, 1, 1e-30, 1, 0)).toBe(false);
  expect(isNearer(0, 0, 3, 4, 5, 0)).toBe(false);
});

test('the circumcenter keeps its digits at map coordinates', () => {
  expect(circumcenter(440000, 6300000, 440000.5, 6300000, 440000, 6300000.25)).toEqual([440000.25, 6300000.125]);
});

describe('crossingPoint', () => {
  test('is the same float for all lines through one point', () => {
    // Each line holds (1/3, 1/3).
    const lines = [
      [0, 0, 1, 1],
      [1, 0, -1, 1],
      [0, 1, 1, -1],
      [3, -1, -5, 3],
    ];
    for (const line of lines.slice(1)) expect(crossingPoint(...lines[0], ...line)).toEqual([1 / 3, 1 / 3]);
    expect(crossingPoint(...lines[1], ...lines[2])).toEqual([1 / 3, 1 / 3]);
  });

  test('is right for almost parallel lines, and undefined for parallel ones', () => {
    expect(crossingPoint(0, 1, 3, 1, 0, 1 + EPSILON, 3, 1 - 2 * EPSILON)).toEqual([1, 1]);
    expect(crossingPoint(0, 0, 1, 1, 0, 1, 2, 3)).toBeUndefined();
  });
});
