import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import { rows } from '../text/chunks.js';
import { formatNumber, formatRow } from '../text/numbers.js';

const VTK_TRIANGLE = 5;

/** VTK's XML unstructured grid: flat triangles, with labels as cell data and markers and attributes as point data. */
export function writeVtu(mesh: Mesh | MeshLike): Iterable<string>;
export function writeVtu(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeVtu', extra);
  return grid(meshToWrite(mesh));
}

function* grid(mesh: Mesh): Generator<string> {
  const { points, triangles, labels, attributes, pointMarkers } = mesh;
  const pointCount = points.length / 2;
  const cellCount = triangles.length / 3;
  const width = attributesPerPoint(mesh);
  yield '<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">\n';
  yield `<UnstructuredGrid>\n<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">\n<Points>\n`;
  yield* dataArray('Float64', 'points', pointCount, (point) => `${formatRow(points, point, 2)} 0`, 3);
  yield '</Points>\n<Cells>\n';
  yield* dataArray('Int64', 'connectivity', cellCount, (cell) => formatRow(triangles, cell, 3));
  yield* dataArray('Int64', 'offsets', cellCount, (cell) => 3 * (cell + 1));
  yield* dataArray('UInt8', 'types', cellCount, () => VTK_TRIANGLE);
  yield '</Cells>\n<PointData>\n';
  yield* dataArray('Int32', 'marker', pointCount, (point) => pointMarkers[point]);
  for (let i = 0; i < width; i++) {
    yield* dataArray('Float64', `attribute_${i}`, pointCount, (point) => formatNumber(attributes[point * width + i]));
  }
  yield '</PointData>\n<CellData Scalars="label">\n';
  yield* dataArray('Float64', 'label', cellCount, (cell) => formatNumber(labels[cell]));
  yield '</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n';
}

function* dataArray(
  type: string,
  name: string,
  count: number,
  row: (index: number) => string | number,
  components = 1,
): Generator<string> {
  const shape = components > 1 ? ` NumberOfComponents="${components}"` : '';
  yield `<DataArray type="${type}" Name="${name}"${shape} format="ascii">\n`;
  yield* rows(count, (index) => `${row(index)}\n`);
  yield '</DataArray>\n';
}
