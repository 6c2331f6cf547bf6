import type { CsvReadOptions } from '@meshwright/formats';
import { readCsvRows, rolesOf, valueWith } from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import { companionText, type MapFile } from '../files/byte-source.js';
import { readText } from '../files/encoding.js';
import { emptyFeature, type Layer } from '../layer.js';

/** Each row is a point, and each column a property. Without a header, the columns are named 1, 2 and so on. */
export async function readCsvLayer(file: MapFile, options: CsvReadOptions): Promise<Layer> {
  const { name } = file;
  const ofEncoding: MeshWarning[] = [];
  const text = await readText(file, ofEncoding);
  const rows: string[][] = [];
  let header: string[] | undefined;
  const { parsed, decimalMark } = readCsvRows(text, { ...options, fileName: name }, (cells, names) => {
    header = names;
    rows.push(cells);
  });
  const features = rows.map((cells) => {
    const entries = (header ?? cells).map((_, i) => [header?.[i] ?? i + 1, valueOf(cells[i] ?? '', decimalMark)]);
    return emptyFeature(Object.fromEntries(entries));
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

/** A code such as "007" stays text. So does "1,234" unless the comma is the decimal mark, as it may be a list. */
function valueOf(cell: string, decimalMark: CsvReadOptions['decimalMark']): string | number | null {
  if (cell === '') return null;
  if (/^0\d/.test(cell)) return cell;
  const [withPoint, withComma] = [valueWith('.', cell), valueWith(',', cell)];
  if (!Number.isFinite(withComma)) return Number.isFinite(withPoint) ? withPoint : cell;
  if (!Number.isFinite(withPoint) || decimalMark === ',') return withComma;
  return cell.includes(',') && withPoint !== withComma ? cell : withPoint;
}
