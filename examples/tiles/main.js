// One large domain, meshed as tiles in worker threads and then joined.

import { availableParallelism } from 'node:os';
import { refineMesh, writeSvg } from 'meshwright';
import { save } from '../support/save.js';
import { createPool, meshTiles } from './pool.js';

/** Numbers the points of all tiles in one sequence, in which equal points are one. Labels tell the tiles apart. */
function join(tiles) {
  const indices = new Map();
  const joined = { points: [], triangles: [], labels: [] };
  tiles.forEach(({ points, triangles }, label) => {
    for (const corner of triangles) {
      const [x, y] = points.subarray(2 * corner, 2 * corner + 2);
      const key = `${x} ${y}`;
      if (!indices.has(key)) {
        indices.set(key, indices.size);
        joined.points.push(x, y);
      }
      joined.triangles.push(indices.get(key));
    }
    for (let i = 0; i < triangles.length; i += 3) joined.labels.push(label);
  });
  return joined;
}

const pool = createPool(availableParallelism());
export const tiles = await meshTiles(pool, { tilesPerSide: 3, edgesPerSide: 20 });
await pool.destroy();

// With no bounds, refineMesh adds no points; it only completes the mesh, with its neighbours and segments.
export const plate = refineMesh(join(tiles));
console.log(`${tiles.length} tiles, ${plate.triangles.length / 3} triangles`);
await save('tiles.svg', writeSvg(plate, { colorBy: 'label' }));
