import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';
import { nameOf, uniqueNamer } from '../groups.js';
import { meshToWrite } from '../mesh-to-write.js';
import { checkFlags, checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { heightOf } from '../point-attributes.js';
import { rows } from '../text/chunks.js';
import { escapeXml } from '../text/encode.js';
import { formatNumber, formatRow } from '../text/numbers.js';
import { elementsOf, formatNodes, type Elements, type OrderOptions } from './elements.js';

export interface VtuOptions extends OrderOptions {
  /** Lift the points to their first attribute. Otherwise z is 0. */
  heightAsZ?: boolean;
}

const VTK_TRIANGLE = 5;
const VTK_QUADRATIC_TRIANGLE = 22;

/** VTK's XML unstructured grid, with labels as cell data, markers and attributes as point data, and names as field data. */
export function writeVtu(mesh: Mesh | MeshLike, options: VtuOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.vtu);
  checkFlags(options, ['heightAsZ']);
  return grid(elementsOf(meshToWrite(mesh), options), options);
}

function* grid(mesh: Elements, { heightAsZ }: VtuOptions): Generator<string> {
  const { points, triangles, labels, attributes, pointMarkers, midsides } = mesh;
  const pointCount = points.length / 2;
  const cellCount = triangles.length / 3;
  const width = attributesPerPoint(mesh);
  const z = (point: number): string => (heightAsZ ? formatNumber(heightOf(mesh, point)) : '0');
  yield '<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">\n';
  yield '<UnstructuredGrid>\n';
  yield* fieldData(mesh);
  yield `<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">\n<Points>\n`;
  yield* dataArray('Float64', 'points', pointCount, (point) => `${formatRow(points, point, 2)} ${z(point)}`, 3);
  yield '</Points>\n<Cells>\n';
  yield* dataArray('Int64', 'connectivity', cellCount, (cell) => formatNodes(mesh, cell, 0));
  yield* dataArray('Int64', 'offsets', cellCount, (cell) => (midsides ? 6 : 3) * (cell + 1));
  yield* dataArray('UInt8', 'types', cellCount, () => (midsides ? VTK_QUADRATIC_TRIANGLE : VTK_TRIANGLE));
  yield '</Cells>\n<PointData>\n';
  yield* dataArray('Int32', 'marker', pointCount, (point) => pointMarkers[point]);
  for (let i = 0; i < width; i++) {
    yield* dataArray('Float64', `attribute_${i}`, pointCount, (point) => formatNumber(attributes[point * width + i]));
  }
  yield '</PointData>\n<CellData Scalars="label">\n';
  yield* dataArray('Float64', 'label', cellCount, (cell) => formatNumber(labels[cell]));
  yield '</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n';
}

/** An array for each name, which holds its number. Not every reader takes arrays of strings. */
function* fieldData({ labelNames, markerNames }: Mesh): Generator<string> {
  const unique = uniqueNamer(escapeXml);
  const arrays = Object.entries({ label: labelNames, marker: markerNames }).flatMap(([kind, names = {}]) =>
    Object.keys(names).map((value) => {
      const name = unique(`${kind}:${nameOf(Number(value), names, kind)}`);
      return `<DataArray type="Float64" Name="${name}" NumberOfTuples="1" format="ascii">${value}</DataArray>\n`;
    }),
  );
  if (arrays.length === 0) return;
  yield '<FieldData>\n';
  yield* rows(arrays.length, (index) => arrays[index]);
  yield '</FieldData>\n';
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
