import type { MeshWarning } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatIndices, formatRow } from '../text/numbers.js';
import { vertexNumbering, type NodeTable } from './node.js';
import { readTable } from './table-reader.js';

export interface EleData {
  triangles: ArrayLike<number>;
  /** For six-node triangles, three each: the node opposite each corner. */
  midpoints?: ArrayLike<number>;
  /** The same number of values for each triangle. */
  attributes?: ArrayLike<number>;
}

export interface EleTable extends EleData {
  triangles: Uint32Array<ArrayBuffer>;
  midpoints?: Uint32Array<ArrayBuffer>;
  attributes: Float64Array<ArrayBuffer>;
  attributeCount: number;
  warnings: MeshWarning[];
  /** The file, and the line of each triangle, for faults that show only when the mesh is put together. */
  fileName: string;
  lines: Uint32Array<ArrayBuffer>;
}

export function readEleTable(content: FileContent, fileName: string, nodes: NodeTable): EleTable {
  return readTable(content, fileName, (table) => {
    const [count, nodeCount = 3, attributeCount = 0] = table.header('triangle', ['node count', 'attribute count']);
    if (nodeCount !== 3 && nodeCount !== 6) throw table.error(`a triangle has 3 or 6 nodes, not ${nodeCount}.`);
    const triangles = new NumberList(Uint32Array);
    const midpoints = new NumberList(Uint32Array);
    const attributes = new NumberList(Float64Array);
    const lines = new NumberList(Uint32Array);
    const vertices = vertexNumbering(nodes);
    table.numberedRows(count, () => {
      if (table.fieldsLeft < nodeCount) {
        throw table.error(`the triangle has ${table.fieldsLeft} of its ${nodeCount} nodes.`);
      }
      for (let i = 0; i < nodeCount; i++) (i < 3 ? triangles : midpoints).push(table.index('vertex', vertices));
      for (let i = 0; i < attributeCount; i++) attributes.push(table.attribute(attributeCount));
      lines.push(table.lineNumber);
    });
    return {
      triangles: triangles.toArray(),
      ...(nodeCount === 6 && { midpoints: midpoints.toArray() }),
      attributes: attributes.toArray(),
      attributeCount: count > 0 ? attributeCount : 0,
      warnings: table.warnings,
      fileName,
      lines: lines.toArray(),
    };
  });
}

export function* writeEleTable(
  { triangles, midpoints, attributes = [] }: EleData,
  firstNumber: number,
): Iterable<string> {
  const count = triangles.length / 3;
  const width = count === 0 ? 0 : attributes.length / count;
  yield `${count} ${midpoints ? 6 : 3} ${width}\n`;
  yield* rows(count, (triangle) => {
    const corners = formatIndices(triangles, triangle, 3, firstNumber);
    const middles = midpoints ? formatIndices(midpoints, triangle, 3, firstNumber) : '';
    return `${triangle + firstNumber}${corners}${middles}${formatRow(attributes, triangle, width)}\n`;
  });
}
