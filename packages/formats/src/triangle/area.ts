import type { MeshWarning } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { readTable } from './table-reader.js';

/** One limit per triangle; Infinity where there is none. */
export function readAreaTable(
  content: FileContent,
  fileName: string,
  triangleCount: number,
  warnings: MeshWarning[],
): Float64Array {
  const [limits, ownWarnings] = readTable(content, fileName, (table) => {
    const [count] = table.header('triangle', []);
    if (count !== triangleCount) {
      throw table.error(`the triangle count is ${count}, but the mesh has ${triangleCount}.`);
    }
    const areas = new Float64Array(count);
    table.numberedRows(count, (triangle) => {
      const area = table.number('area limit');
      areas[triangle] = area > 0 ? area : Infinity;
    });
    return [areas, table.warnings] as const;
  });
  warnings.push(...ownWarnings);
  return limits;
}
