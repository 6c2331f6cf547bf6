import { Piscina } from 'piscina';
import { circle } from '../support/circle.js';

export function createPool(threads) {
  return new Piscina({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
}

/** Meshes a square plate as unit tiles, each with one hole, and returns the meshes row by row. */
export function meshTiles(pool, { tilesPerSide, edgesPerSide }) {
  // Kept borders cannot be refined, so their edges must already suit the size of the triangles.
  const maxArea = 0.7 / edgesPerSide ** 2;
  const jobs = [];
  for (let row = 0; row < tilesPerSide; row++) {
    for (let column = 0; column < tilesPerSide; column++) {
      const radius = 0.15 + 0.05 * ((2 * column + 3 * row) % 5);
      const hole = circle(column + 0.5, row + 0.5, radius, Math.ceil(2 * Math.PI * radius * edgesPerSide));
      jobs.push(pool.run({ rings: [border(column, row, edgesPerSide), hole], maxArea }));
    }
  }
  return Promise.all(jobs);
}

function border(column, row, steps) {
  // Counting in whole steps gives both tiles at a border the very same coordinates.
  const at = (i, j) => [(column * steps + i) / steps, (row * steps + j) / steps];
  const sides = [(k) => at(k, 0), (k) => at(steps, k), (k) => at(steps - k, steps), (k) => at(0, steps - k)];
  return sides.flatMap((side) => Array.from({ length: steps }, (_, k) => side(k)));
}
