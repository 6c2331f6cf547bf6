// Draws one plate meshed to an area limit, to a size, and to a size with finer places.

import { square } from '@meshwright/test-support/shapes';
import { mesh } from 'meshwright';
import { savePanels } from './panels.js';

const hole = Array.from({ length: 18 }, (_, i) => {
  const angle = (2 * Math.PI * i) / 18;
  return [0.35 + 0.15 * Math.cos(angle), 0.6 + 0.15 * Math.sin(angle)];
});
const rings = [square(), hole];
const sizes = [
  { point: [0.78, 0.75], size: 0.008 },
  { line: [0.3, 0.15, 0.85, 0.3], size: 0.02 },
];
await savePanels('sizes.svg', {
  maxArea: mesh({ rings }, { minAngle: 30, maxArea: 0.0017 }),
  size: mesh({ rings }, { size: 0.05 }),
  'size and sizes': mesh({ rings, sizes }, { size: 0.08 }),
});
