// Draws the manual's pictures with the library itself. Run by `pnpm figures`.

import { writeFile } from 'node:fs/promises';
import { coastline, countryPolygons } from '@meshwright/test-support/shapes';
import { angleBucketQueue, fifoQueue, joinChunks, mesh, shortestEdgeQueue, writeSvg } from 'meshwright';
import './cleaning.js';
import './drawings.js';
import './maps.js';
import './parallel.js';
import './sizes.js';
import { savePanels } from './panels.js';

const iceland = mesh({ polygons: countryPolygons('Iceland', '50m') }, { minAngle: 33 });
const picture = joinChunks(writeSvg(iceland, { colorBy: 'none', width: 760 }));
await writeFile(new URL('../../docs/images/iceland.svg', import.meta.url), picture);

const ireland = (options) => mesh({ rings: [coastline('Ireland', '50m')] }, { minAngle: 33, ...options });
const placements = ['circumcenter', 'off-center', 'optimal'];
await savePanels(
  'placements.svg',
  Object.fromEntries(placements.map((placement) => [placement, ireland({ placement })])),
);
const queues = Object.entries({ fifoQueue, angleBucketQueue, shortestEdgeQueue });
await savePanels(
  'queues.svg',
  Object.fromEntries(queues.map(([name, queue]) => [name, ireland({ queue, placement: 'off-center' })])),
);
