import { availableParallelism } from 'node:os';
import { createPool, meshTiles } from '@meshwright/examples/tiles';
import { alternate, median, ratiosOf, type Effort } from '../measure.js';
import { figure, medianAndRange, printTable, whole } from '../print.js';

export async function pool(effort: Effort): Promise<void> {
  const plate = { tilesPerSide: 4, edgesPerSide: Math.round(300 * Math.sqrt(effort.scale)) };
  const threadCounts = [1, Math.max(2, availableParallelism())];
  const pools = threadCounts.map(createPool);
  const works = pools.map((workers) => async () => {
    const tiles = await meshTiles(workers, plate);
    return tiles.reduce((count, { triangles }) => count + triangles.length / 3, 0);
  });
  const timings = await alternate(works, effort);
  await Promise.all(pools.map((workers) => workers.destroy()));

  printTable('Tiles in a worker pool', 'The 16 tiles of `examples/tiles`, with the transfer of each mesh included.', [
    ['Threads', 'ms', 'Gain (range)', 'Triangles'],
    ...timings.map(({ times, count }, i) => [
      String(threadCounts[i]),
      figure(median(times)),
      i > 0 ? medianAndRange(ratiosOf(timings[0].times, times)) : '',
      whole(count),
    ]),
  ]);
}
