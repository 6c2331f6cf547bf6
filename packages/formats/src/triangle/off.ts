import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatIndices, formatRow } from '../text/numbers.js';
import { readTable } from './table-reader.js';

/** Reads the flat .off files that Triangle writes. */
export function readOffTable(content: FileContent, fileName: string): Pick<Mesh, 'points' | 'triangles'> {
  return readTable(content, fileName, (table) => {
    if (!table.nextLine() || table.word() !== 'OFF') throw table.error('the file must start with OFF.');
    const [count, triangleCount = 0] = table.header('vertex', ['triangle count', 'edge count']);
    const points = new NumberList(Float64Array);
    const triangles = new NumberList(Uint32Array);
    table.rows(count, () => {
      points.push(table.number('x coordinate'));
      points.push(table.number('y coordinate'));
      if (table.number('z coordinate') !== 0) throw table.error('the z coordinate must be 0.');
    });
    table.startRows('triangle');
    table.rows(triangleCount, () => {
      if (table.integer('corner count') !== 3) throw table.error('the face is not a triangle.');
      for (let corner = 0; corner < 3; corner++) triangles.push(table.index('vertex', { firstNumber: 0, count }));
    });
    return { points: points.toArray(), triangles: triangles.toArray() };
  });
}

/** Geomview's .off, as Triangle writes it: z is 0. */
export function writeOff(mesh: Mesh | MeshLike): Iterable<string>;
export function writeOff(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeOff', extra);
  return lines(meshToWrite(mesh));
}

function* lines(mesh: Mesh): Generator<string> {
  const { points, triangles, neighbors } = mesh;
  const boundaryEdges = neighbors.reduce((sum, neighbor) => sum + (neighbor < 0 ? 1 : 0), 0);
  yield `OFF\n${points.length / 2} ${triangles.length / 3} ${(triangles.length + boundaryEdges) / 2}\n`;
  yield* rows(points.length / 2, (point) => `${formatRow(points, point, 2).slice(1)} 0\n`);
  yield* rows(triangles.length / 3, (triangle) => `3${formatIndices(triangles, triangle, 3, 0)}\n`);
}
