import { type Point, times } from './positions.js';
import { type Random, seededRandom } from './random.js';

export interface PartitionOptions {
  /** The cells are about 1 wide, in so many rows and columns. */
  cells: number;
  /** How many vertices each cell has along each of its sides. */
  perSide: number;
  /** How far each cell moves each of its vertices, without regard to its neighbours. */
  jitter: number;
  /** Whether each cell also picks its own places along a side. */
  isResampled?: boolean;
  seed?: number;
}

/** How far a corner of the cells lies from its place in the grid, at most, along each axis. */
const WARP = 0.2;

/** A warped grid of polygons that would fit, had each not been disturbed by itself. */
export function disturbedPartition({ cells, perSide, jitter, isResampled, seed = 1 }: PartitionOptions): Point[][][] {
  const random = seededRandom(seed);
  const warped = (value: number): number => value + WARP * (2 * random() - 1);
  const nodes = times(cells + 1, (row) => times(cells + 1, (column) => [warped(column), warped(row)]));
  return times(cells * cells, (cell) => {
    const [row, column] = [Math.floor(cell / cells), cell % cells];
    const corners = [nodes[row][column], nodes[row][column + 1], nodes[row + 1][column + 1], nodes[row + 1][column]];
    const ring = corners.flatMap(([x, y], k) => {
      const [toX, toY] = corners[(k + 1) % 4];
      return times(perSide, (step) => {
        const share = (step + (isResampled && step > 0 ? random() - 0.5 : 0)) / perSide;
        return jittered([x + share * (toX - x), y + share * (toY - y)], jitter, random);
      });
    });
    return [ring];
  });
}

export function jittered([x, y]: Point, most: number, random: Random): Point {
  const [radius, angle] = [most * random(), 2 * Math.PI * random()];
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}
