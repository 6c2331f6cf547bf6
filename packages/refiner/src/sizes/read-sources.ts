import type { PointList, SizeSource } from '@meshwright/mesh-data';
import { MeshError } from '@meshwright/mesh-data';
import {
  checkKeys,
  checkList,
  isCoordinate,
  isList,
  readPoints,
  refuse,
  refuseCoordinate,
} from '@meshwright/mesh-data/internal';

/** A checked entry of `sizes`. */
export interface Source {
  size: number;
  /** x and y of each position: of the point, of the line, or of each ring of the polygon. */
  chains: ArrayLike<number>[];
  isPolygon: boolean;
}

const KINDS = ['point', 'line', 'polygon'] as const;
const FIELDS = ['point', 'line', 'polygon', 'size'];

export function readSources(sizes: readonly SizeSource[] = []): Source[] {
  checkList(sizes, 'sizes');
  return Array.from(sizes, (entry, index) => readSource(entry, `sizes[${index}]`));
}

function readSource(entry: SizeSource, name: string): Source {
  checkKeys(entry, name, FIELDS, 'field');
  const { size, point, line, polygon } = entry as {
    size: number;
    point?: ArrayLike<number>;
    line?: PointList;
    polygon?: PointList[];
  };
  if (typeof size !== 'number' || !(size > 0)) refuse('invalid-input', `${name}.size`, size, 'a number above 0');
  const given = [point, line, polygon].filter((geometry) => geometry !== undefined).length;
  if (given !== 1) {
    throw new MeshError('invalid-input', `${name} has ${given} of ${KINDS.join(', ')}; it needs exactly one.`);
  }
  if (point !== undefined) return { size, chains: [readPosition(point, `${name}.point`)], isPolygon: false };
  if (line !== undefined) return { size, chains: [readChain(line, `${name}.line`, 1)], isPolygon: false };
  if (!isList(polygon) || polygon.length === 0) {
    refuse('invalid-input', `${name}.polygon`, polygon, 'an array of rings');
  }
  return {
    size,
    chains: Array.from(polygon, (ring, i) => readChain(ring, `${name}.polygon[${i}]`, 3)),
    isPolygon: true,
  };
}

function readPosition(point: ArrayLike<number>, name: string): number[] {
  if (!isList(point) || point.length < 2) refuse('invalid-input', name, point, '[x, y]');
  for (let axis = 0; axis < 2; axis++) {
    if (!isCoordinate(point[axis])) refuseCoordinate(`${name}[${axis}]`, point[axis]);
  }
  return [point[0], point[1]];
}

function readChain(positions: PointList, name: string, fewest: number): Float64Array {
  const { xy } = readPoints([positions], () => name);
  if (xy.length < 2 * fewest) refuse('invalid-input', name, positions, `a list of ${fewest} or more positions`);
  return xy;
}

/** Visits each edge of a source. A point is an edge of no length. */
export function forEachEdge(
  { chains, isPolygon }: Source,
  visit: (x: number, y: number, toX: number, toY: number) => void,
): void {
  for (const xy of chains) {
    const last = xy.length - 2;
    for (let at = 0; at < last; at += 2) visit(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
    if (isPolygon || last === 0) visit(xy[last], xy[last + 1], xy[0], xy[1]);
  }
}
