// Each check of refinement is shown a mesh that was made for another problem, and has to notice.

import { faultsOf, kindOf, square } from '@meshwright/test-support';
import { mesh } from 'meshwright';
import { expect, test } from 'vitest';

const kindsOf = (input, options, result) => faultsOf(input, options, result).map(kindOf);
const BOX = { rings: [square()] };

test.each([
  ['unreported-size', { size: 0.1 }, { size: 0.2 }],
  ['unreported-size', { size: 0.2, sizes: [{ point: [0.5, 0.5], size: 0.01 }] }, { size: 0.2 }],
  ['unreported-max-angle', { maxArea: 0.01, maxAngle: 90 }, { maxArea: 0.01, minAngle: 21, size: 0.3, smooth: false }],
  ['missed-zone', { maxEdgeLength: (x, y) => (Math.hypot(x - 0.2, y - 0.45) < 0.05 ? 0.01 : 9) }, {}],
  ['too-many-points', { minAngle: 30 }, { minAngle: 30, maxArea: 0.001 }],
])('%s', (kind, asked, used) => {
  expect(kindsOf(BOX, asked, mesh(BOX, used))).toContain(kind);
});

test('off-surface', () => {
  const input = { rings: [square().map(([x, y]) => [x, y, x * y])] };
  const result = mesh(input, { maxArea: 0.01 });
  expect(kindsOf(input, { maxArea: 0.01 }, result)).toEqual([]);
  result.attributes[10] += 1e-6;
  expect(kindsOf(input, { maxArea: 0.01 }, result)).toEqual(['off-surface']);
});

test('excused-too-much', () => {
  const input = { rings: [[0, 0, 10, 0, 10, 4]], points: [8, 0.1] };
  const result = mesh(input, { minAngle: 30, maxSteinerPoints: 0 });
  const { unmet } = result.report;
  [unmet.sharpCorner, unmet.budget] = [unmet.sharpCorner + unmet.budget, 0];
  expect(kindsOf(input, { minAngle: 30 }, result)).toEqual(['excused-too-much']);
});
