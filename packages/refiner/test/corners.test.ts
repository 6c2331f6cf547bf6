import { square } from '@meshwright/test-support';
import { describe, expect, test } from 'vitest';
import { anglesOf, refined, smallestAngle, wedge } from './refined.js';

const FRAME = square(3, -1, -1);
const RADIANS = Math.PI / 180;

test.each([20, 28, 30, 33, 35])(
  'at %d°, a closed needle costs what its two ends do, however thin it is',
  (minAngle) => {
    for (const width of [1e-3, 1e-6, 1e-9]) {
      const needle = [
        [0, 0],
        [1, 0],
        [1, width],
      ];
      const { count, report } = refined(FRAME, { minAngle, maxSteinerPoints: 3000 }, needle, [0, 1, 1, 2, 2, 0]);
      expect(report.unmet.budget).toBe(0);
      expect(count).toBeLessThan(200 * -Math.log10(width));
    }
  },
);

test.each([25, 30, 36])('at %d°, a corner of c leaves no angle below arctan(sin c / (2 − cos c))', (minAngle) => {
  for (let degrees = 0.7; degrees < minAngle; degrees += 3) {
    for (const length of [0.26, 1]) {
      const promised = Math.atan(Math.sin(degrees * RADIANS) / (2 - Math.cos(degrees * RADIANS))) / RADIANS;
      const mesh = refined(FRAME, { minAngle }, wedge(degrees, length), [0, 1, 0, 2]);
      expect(smallestAngle(mesh)).toBeGreaterThan(promised * (1 - 1e-6));
    }
  }
});

describe('maxAngle', () => {
  const heptagon = Array.from({ length: 7 }, (_, i) => [(3 + (i % 2)) * Math.cos(0.9 * i), 2 * Math.sin(0.9 * i)]);

  test.each([
    { maxAngle: 90 },
    { maxAngle: 90, minAngle: 30 },
    { maxAngle: 90, size: 0.4 },
    { maxAngle: 105 },
    { maxAngle: 130 },
  ])('%j is met', (options) => {
    const mesh = refined(
      heptagon,
      options,
      [
        [0.1, 0.2],
        [0.3, 0.25],
      ],
      [0, 1],
    );
    expect(mesh.report.met).toBe(true);
    expect(Math.max(...anglesOf(mesh))).toBeLessThanOrEqual(options.maxAngle + 1e-9);
  });

  test.each([91, 95, 103])('a corner of %d° is divided, and not chased', (degrees) => {
    const mesh = refined(wedge(degrees), { maxAngle: 90 });
    expect(mesh.report.met).toBe(true);
    expect(mesh.count).toBeLessThan(40);
  });

  test('right angles meet a bound of 90°', () => {
    expect(refined(square(), { maxAngle: 90 }).added).toEqual([]);
  });
});
