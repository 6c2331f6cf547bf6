import { rows } from '../text/chunks.js';
import { formatIndices, formatRow } from '../text/numbers.js';

/** An .edge file, or with rays a .v.edge file. */
export interface EdgeData {
  edges: ArrayLike<number>;
  markers?: ArrayLike<number>;
  rayOrigins?: ArrayLike<number>;
  /** x and y per ray. */
  rayDirections?: ArrayLike<number>;
}

const RAY = -1;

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
