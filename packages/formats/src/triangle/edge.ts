import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatIndices, formatRow } from '../text/numbers.js';
import { vertexNumbering, type NodeTable } from './node.js';
import { readTable } from './table-reader.js';

/** An .edge file, or with rays a .v.edge file. */
export interface EdgeData {
  edges: ArrayLike<number>;
  markers?: ArrayLike<number>;
  rayOrigins?: ArrayLike<number>;
  /** x and y per ray. */
  rayDirections?: ArrayLike<number>;
}

const RAY = -1;

export function readEdgeTable(content: FileContent, fileName: string, nodes: NodeTable): EdgeData {
  return readTable(content, fileName, (table) => {
    const [count, markerCount] = table.header('edge', ['marker count']);
    const markers = table.hasMarkers(markerCount) ? new NumberList(Int32Array) : undefined;
    const edges = new NumberList(Uint32Array);
    const rayOrigins = new NumberList(Uint32Array);
    const rayDirections = new NumberList(Float64Array);
    const vertices = vertexNumbering(nodes);
    table.numberedRows(count, () => {
      const from = table.index('vertex', vertices);
      const to = table.integer('second vertex');
      if (to === RAY) {
        rayOrigins.push(from);
        rayDirections.push(table.number('x direction'));
        rayDirections.push(table.number('y direction'));
      } else {
        edges.push(from);
        edges.push(table.toIndex(to, 'vertex', vertices));
        markers?.push(table.marker());
      }
    });
    return {
      edges: edges.toArray(),
      ...(markers && { markers: markers.toArray() }),
      rayOrigins: rayOrigins.toArray(),
      rayDirections: rayDirections.toArray(),
    };
  });
}

export function* writeEdgeTable(data: EdgeData, firstNumber: number): Iterable<string> {
  const { edges, markers, rayOrigins = [], rayDirections = [] } = data;
  const edgeCount = edges.length / 2;
  yield `${edgeCount + rayOrigins.length} ${markers ? 1 : 0}\n`;
  yield* rows(edgeCount, (edge) => {
    const marker = markers ? ` ${markers[edge]}` : '';
    return `${edge + firstNumber}${formatIndices(edges, edge, 2, firstNumber)}${marker}\n`;
  });
  yield* rows(rayOrigins.length, (ray) => {
    const origin = rayOrigins[ray] + firstNumber;
    return `${edgeCount + ray + firstNumber} ${origin} ${RAY}${formatRow(rayDirections, ray, 2)}\n`;
  });
}
