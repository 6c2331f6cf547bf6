import { expect, test, vi } from 'vitest';

test('even triangles give a solver less error, in fewer steps', async () => {
  vi.spyOn(console, 'table').mockImplementation(() => {});
  const { byArea, bySize } = await import('../poisson/even.js');
  expect(Math.abs(byArea.triangles / bySize.triangles - 1)).toBeLessThan(0.01);
  expect(bySize.gradientError).toBeLessThan(byArea.gradientError);
  expect(bySize.pointError).toBeLessThan(0.6 * byArea.pointError);
  expect(bySize.iterations).toBeLessThan(0.9 * byArea.iterations);
});
