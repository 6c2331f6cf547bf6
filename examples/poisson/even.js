// What even triangles are worth to a solver: the same smooth problem on two meshes with as many triangles.

import { mesh } from 'meshwright';
import { elementsOf, gradientError, solve } from './elements.js';

const SIZE = 0.025;
const flower = Array.from({ length: 120 }, (_, i) => {
  const angle = (2 * Math.PI * i) / 120;
  const radius = 1 + 0.3 * Math.cos(5 * angle);
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
});

const exact = (x, y) => Math.sin(3 * x) * Math.cos(2 * y);
const exactGradient = (x, y) => [3 * Math.cos(3 * x) * Math.cos(2 * y), -2 * Math.sin(3 * x) * Math.sin(2 * y)];
const source = (x, y) => 13 * exact(x, y);

function measure(result) {
  const { points, pointMarkers } = result;
  const elements = elementsOf(result);
  const truth = Array.from(pointMarkers, (_, i) => exact(points[2 * i], points[2 * i + 1]));
  const fixed = truth.map((value, i) => (pointMarkers[i] ? value : undefined));
  const { u, iterations } = solve(elements, fixed, source);
  return {
    triangles: elements.length,
    gradientError: gradientError(elements, u, exactGradient),
    pointError: Math.sqrt(truth.reduce((sum, value, i) => sum + (u[i] - value) ** 2, 0) / u.length),
    iterations,
  };
}

/** The count goes as 1 / maxArea, so a few corrections bring it close. */
function meshByArea(count) {
  let maxArea = SIZE ** 2;
  for (let step = 0; step < 4; step++) {
    maxArea *= mesh({ rings: [flower] }, { minAngle: 30, maxArea }).labels.length / count;
  }
  return mesh({ rings: [flower] }, { minAngle: 30, maxArea });
}

export const bySize = measure(mesh({ rings: [flower] }, { size: SIZE }));
export const byArea = measure(meshByArea(bySize.triangles));
console.table({ 'minAngle and maxArea': byArea, size: bySize });
