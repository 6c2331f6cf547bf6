import type { MeshWarning } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';
import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatRow } from '../text/numbers.js';
import { readTable, type Numbering, type TableReader } from './table-reader.js';

export interface NodeData {
  points: ArrayLike<number>;
  attributes?: ArrayLike<number>;
  /** Absent where the file has no marker column. */
  pointMarkers?: ArrayLike<number>;
}

export interface NodeTable extends NodeData {
  points: Float64Array<ArrayBuffer>;
  attributes: Float64Array<ArrayBuffer>;
  pointMarkers?: Int32Array<ArrayBuffer>;
  firstNumber: 0 | 1;
  warnings: MeshWarning[];
}

/** Reads a .node or .v.node file. */
export function readNodeTable(content: FileContent, fileName: string): NodeTable {
  return readTable(content, fileName, readVertices);
}

/** Reads the vertex section, which .node and .poly files share. */
export function readVertices(table: TableReader): NodeTable {
  const header = table.header('vertex', ['dimension', 'attribute count', 'marker count']);
  const [count, dimension = 2, attributeCount = 0, markerCount] = header;
  if (dimension !== 2 && count > 0) {
    throw table.error(`the dimension must be 2, not ${dimension}. Give heights as an attribute.`);
  }
  const markers = table.hasMarkers(markerCount) ? new NumberList(Int32Array) : undefined;
  const points = new NumberList(Float64Array);
  const attributes = new NumberList(Float64Array);
  let firstNumber: 0 | 1 = 1;
  table.rows(count, (index) => {
    const number = table.integer('vertex number');
    if (index === 0 && number === 0) firstNumber = 0;
    // Other rows refer to vertices by number, so after a gap there is no telling which vertex they mean.
    if (number !== firstNumber + index) {
      const expected = index === 0 ? '0 or 1' : firstNumber + index;
      throw table.error(`expected vertex ${expected}, but the row starts with ${number}. ${table.announcement()}`);
    }
    points.push(table.number('x coordinate'));
    points.push(table.number('y coordinate'));
    for (let i = 0; i < attributeCount; i++) attributes.push(table.attribute(attributeCount));
    markers?.push(table.marker());
  });
  return {
    points: points.toArray(),
    attributes: attributes.toArray(),
    ...(markers && { pointMarkers: markers.toArray() }),
    firstNumber,
    warnings: table.warnings,
  };
}

export function vertexNumbering({ points, firstNumber }: NodeTable): Numbering {
  return { firstNumber, count: points.length / 2 };
}

export function vertexHeader(count: number, nodes: NodeData): string {
  return `${count} 2 ${attributesPerPoint(nodes)} ${nodes.pointMarkers ? 1 : 0}\n`;
}

/** Writes a .node or .v.node file. */
export function* writeNodeTable(nodes: NodeData, firstNumber: number): Iterable<string> {
  const { points, attributes = [], pointMarkers } = nodes;
  const width = attributesPerPoint(nodes);
  yield vertexHeader(points.length / 2, nodes);
  yield* rows(points.length / 2, (point) => {
    const marker = pointMarkers ? ` ${pointMarkers[point]}` : '';
    return `${point + firstNumber}${formatRow(points, point, 2)}${formatRow(attributes, point, width)}${marker}\n`;
  });
}
