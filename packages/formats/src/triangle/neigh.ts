import { rows } from '../text/chunks.js';
import { formatIndices } from '../text/numbers.js';

export function* writeNeighTable(neighbors: ArrayLike<number>, firstNumber: number): Iterable<string> {
  const count = neighbors.length / 3;
  yield `${count} 3\n`;
  yield* rows(count, (triangle) => `${triangle + firstNumber}${formatIndices(neighbors, triangle, 3, firstNumber)}\n`);
}
