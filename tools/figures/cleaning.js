// Draws polygons that almost fit, meshed as they are and with a tolerance.

import { disturbedPartition } from '@meshwright/test-support/shapes/partitions';
import { mesh } from 'meshwright';
import { savePanels } from './panels.js';

const polygons = disturbedPartition({ cells: 3, perSide: 3, jitter: 0.02, isResampled: true, seed: 2 });
const meshes = {
  'as given': mesh({ polygons }, { minAngle: 28 }),
  'tolerance 0.05': mesh({ polygons }, { minAngle: 28, tolerance: 0.05 }),
  'and simplify 0.05': mesh({ polygons }, { minAngle: 28, tolerance: 0.05, simplify: 0.05 }),
};
await savePanels('cleaning.svg', meshes, { colorBy: 'label' });
