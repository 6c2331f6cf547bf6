import type { MeshWarning, PointList, Position, Region } from '@meshwright/mesh-data';
import type { FileContent } from '../parsed-file.js';
import { rows } from '../text/chunks.js';
import { NumberList } from '../text/number-list.js';
import { formatNumber, formatRow } from '../text/numbers.js';
import { writeEdgeTable } from './edge.js';
import { readVertices, vertexHeader, vertexNumbering, writeNodeTable, type NodeData, type NodeTable } from './node.js';
import { readTable, type TableReader } from './table-reader.js';

export interface PolyData {
  nodes: NodeData;
  /** False where the .node file beside this one holds the vertices. */
  hasOwnVertices: boolean;
  segments: ArrayLike<number>;
  segmentMarkers?: ArrayLike<number>;
  holes?: PointList;
  regions?: readonly Region[];
}

export interface PolyTable extends PolyData {
  nodes: NodeTable;
  segments: Uint32Array<ArrayBuffer>;
  segmentMarkers?: Int32Array<ArrayBuffer>;
  holes: Float64Array;
  regions: Region[];
  warnings: MeshWarning[];
  /** The file, and the line of each segment, for faults that show only when the mesh is put together. */
  fileName: string;
  lines: Uint32Array;
}

/** Without `needsRegions` the table has none, and a fault in their section is only a warning. */
export function readPolyTable(
  content: FileContent,
  fileName: string,
  nodesBeside: () => NodeTable | undefined,
  needsRegions = true,
): PolyTable {
  return readTable(content, fileName, (table) => {
    const ownNodes = readVertices(table);
    const hasOwnVertices = ownNodes.points.length > 0;
    const nodes = hasOwnVertices ? ownNodes : nodesBeside();
    if (!nodes) {
      throw table.error(
        'a vertex count of 0 means that the vertices are in a .node file beside it, but there is none.',
      );
    }
    const segments = readSegments(table, nodes);
    const holes = readHoles(table);
    if (!needsRegions) table.skip(() => readRegions(table));
    const regions = needsRegions ? readRegions(table) : [];
    if (!hasOwnVertices) table.warnings.unshift(...nodes.warnings);
    return { nodes, hasOwnVertices, ...segments, holes, regions, warnings: table.warnings, fileName };
  });
}

function readSegments(table: TableReader, nodes: NodeTable): Pick<PolyTable, 'segments' | 'segmentMarkers' | 'lines'> {
  const [count, markerCount] = table.header('segment', ['marker count']);
  const markers = table.hasMarkers(markerCount) ? new NumberList(Int32Array) : undefined;
  const segments = new NumberList(Uint32Array);
  const lines = new NumberList(Uint32Array);
  const vertices = vertexNumbering(nodes);
  table.numberedRows(count, () => {
    segments.push(table.index('vertex', vertices));
    segments.push(table.index('vertex', vertices));
    markers?.push(table.marker());
    lines.push(table.lineNumber);
  });
  return {
    segments: segments.toArray(),
    ...(markers && { segmentMarkers: markers.toArray() }),
    lines: lines.toArray(),
  };
}

function readHoles(table: TableReader): Float64Array {
  const [count] = table.optionalHeader('hole', []) ?? [0];
  const holes: number[] = [];
  table.numberedRows(count, () => holes.push(table.number('x coordinate'), table.number('y coordinate')));
  return Float64Array.from(holes);
}

function readRegions(table: TableReader): Region[] {
  const [count] = table.optionalHeader('region', []) ?? [0];
  const regions: Region[] = [];
  table.numberedRows(count, () => {
    const point = [table.number('x coordinate'), table.number('y coordinate')];
    const label = table.number('attribute or area limit');
    const maxArea = table.fieldsLeft > 0 ? table.number('area limit') : label;
    regions.push(maxArea > 0 ? { point, label, maxArea } : { point, label });
  });
  return regions;
}

export function* writePolyTable(poly: PolyData, firstNumber: number): Iterable<string> {
  const { nodes, regions = [] } = poly;
  if (poly.hasOwnVertices) yield* writeNodeTable(nodes, firstNumber);
  else yield vertexHeader(0, nodes);
  yield* writeEdgeTable({ edges: poly.segments, markers: poly.segmentMarkers }, firstNumber);

  const holes = flatten(poly.holes ?? []);
  yield `${holes.length / 2}\n`;
  yield* rows(holes.length / 2, (hole) => `${hole + firstNumber}${formatRow(holes, hole, 2)}\n`);

  if (regions.length > 0) yield `${regions.length}\n`;
  yield* rows(regions.length, (index) => {
    const { point, label = 0, maxArea = Infinity } = regions[index];
    const limit = maxArea === Infinity ? -1 : maxArea;
    return `${index + firstNumber}${formatRow(point, 0, 2)} ${formatNumber(label)} ${formatNumber(limit)}\n`;
  });
}

function flatten(points: PointList): ArrayLike<number> {
  if (typeof points[0] !== 'object') return points as ArrayLike<number>;
  return (points as readonly Position[]).flatMap((point) => [point[0], point[1]]);
}
