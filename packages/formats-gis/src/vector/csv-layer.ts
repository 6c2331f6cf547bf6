import type { CsvReadOptions } from '@meshwright/formats';
import { parseNumber, readCsvRows, rolesOf } from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import { companionText, type MapFile } from '../files/byte-source.js';
import { readText } from '../files/encoding.js';
import { emptyFeature, type Feature, type Layer } from '../layer.js';

/** Each row is a point, and each column a property. Without a header, the columns are named 1, 2 and so on. */
export async function readCsvLayer(file: MapFile, options: CsvReadOptions): Promise<Layer> {
  const { name } = file;
  const ofEncoding: MeshWarning[] = [];
  const features: Feature[] = [];
  let header: string[] | undefined;
  const parsed = readCsvRows(await readText(file, ofEncoding), { ...options, fileName: name }, (cells, names) => {
    header = names;
    const values = (names ?? cells).map((_, i) => [names?.[i] ?? i + 1, valueOf(cells[i] ?? '', options.decimalMark)]);
    features.push(emptyFeature(Object.fromEntries(values)));
  });
  const { points, attributes = [] } = parsed.input as { points: Float64Array; attributes?: Float64Array };
  const width = attributes.length / features.length;
  // Other columns are at hand as properties, so none need pass for a height, and no warning need say so.
  const roles = header && rolesOf(header);
  const isFilled = (column: string, i: number): boolean =>
    roles?.[i] === 'height' && features[0].properties[column] !== null;
  const hasHeight = width > 0 && (!header || options.columns !== undefined || header.some(isFilled));
  const isNamed = roles?.includes('x') && roles.includes('y');
  const warnings = [...ofEncoding, ...parsed.warnings].filter(
    ({ code }) => code !== 'ignored-column' && !(isNamed && code === 'guessed-columns'),
  );
  features.forEach((feature, row) => {
    feature.points.push([points[2 * row], points[2 * row + 1], ...(hasHeight ? [attributes[width * row]] : [])]);
  });
  return { kind: 'layer', format: 'csv', name, features, crs: await companionText(file, 'prj'), warnings };
}

/** A code such as "007" stays text, and so does "1,234" unless the decimal mark is given. */
function valueOf(cell: string, decimalMark: CsvReadOptions['decimalMark']): string | number | null {
  if (cell === '') return null;
  if (/^0\d/.test(cell) || (decimalMark === ',' && cell.includes('.'))) return cell;
  const hasDecimalComma = decimalMark ? decimalMark === ',' : !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(cell);
  const value = parseNumber(hasDecimalComma ? cell.replace(',', '.') : cell);
  return Number.isFinite(value) ? value : cell;
}
