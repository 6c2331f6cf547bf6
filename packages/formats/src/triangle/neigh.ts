import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatIndices } from '../text/numbers.js';
import { readTable } from './table-reader.js';

export function readNeighTable(content: FileContent, fileName: string, firstNumber: 0 | 1): Int32Array {
  return readTable(content, fileName, (table) => {
    const [count, width = 3] = table.header('triangle', ['neighbor count']);
    if (width !== 3) throw table.error(`a triangle has 3 neighbors, not ${width}.`);
    const neighbors = new NumberList(Int32Array);
    const triangles = { firstNumber, count };
    table.numberedRows(count, () => {
      for (let corner = 0; corner < 3; corner++) {
        const neighbor = table.integer('neighbor');
        neighbors.push(neighbor === -1 ? -1 : table.toIndex(neighbor, 'neighbor', triangles));
      }
    });
    return neighbors.toArray();
  });
}

export function* writeNeighTable(neighbors: ArrayLike<number>, firstNumber: number): Iterable<string> {
  const count = neighbors.length / 3;
  yield `${count} 3\n`;
  yield* rows(count, (triangle) => `${triangle + firstNumber}${formatIndices(neighbors, triangle, 3, firstNumber)}\n`);
}
