import { statistics } from '@meshwright/analysis';
import { expect, test } from 'vitest';

test('the area-length ratio is 1 for an equilateral triangle, and √3 / 2 for half a square', () => {
  const points = Float64Array.of(0, 0, 2, 0, 1, Math.sqrt(3), 1, -1);
  const { minAreaLengthRatio, meanAreaLengthRatio } = statistics({
    points,
    triangles: Uint32Array.of(0, 1, 2, 0, 3, 1),
  });
  expect(minAreaLengthRatio).toBeCloseTo(Math.sqrt(3) / 2, 12);
  expect(meanAreaLengthRatio).toBeCloseTo((1 + Math.sqrt(3) / 2) / 2, 12);
});
