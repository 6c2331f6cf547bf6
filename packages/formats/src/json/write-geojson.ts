import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { heightOf } from '../point-attributes.js';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';
import { crsText } from './crs.js';

export interface GeoJsonWriteOptions {
  /** A reader's `crs`, or a name such as `'EPSG:32633'`. Without it, the coordinates pass for longitude and latitude. */
  crs?: object | string;
}

/** GeoJSON: a polygon feature per triangle, with its label and the label's name as properties, and the first attribute as height. */
export function writeGeoJson(mesh: Mesh | MeshLike, options: GeoJsonWriteOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.geojson);
  return collection(meshToWrite(mesh), crsText(options.crs));
}

function* collection(mesh: Mesh, crs: string | undefined): Generator<string> {
  const { points, triangles, labels, labelNames } = mesh;
  const position = (point: number): string => {
    const height = mesh.attributes.length > 0 ? `,${formatNumber(heightOf(mesh, point))}` : '';
    return `[${formatNumber(points[2 * point])},${formatNumber(points[2 * point + 1])}${height}]`;
  };
  yield `{"type":"FeatureCollection",${crs ? `"crs":${crs},` : ''}"features":[`;
  yield* rows(triangles.length / 3, (triangle) => {
    const [a, b, c] = [0, 1, 2].map((corner) => position(triangles[3 * triangle + corner]));
    const name = labelNames ? `,"name":${JSON.stringify(labelNames[labels[triangle]] ?? null)}` : '';
    const properties = `{"label":${formatNumber(labels[triangle])}${name}}`;
    const geometry = `{"type":"Polygon","coordinates":[[${a},${b},${c},${a}]]}`;
    return `${triangle === 0 ? '' : ','}\n{"type":"Feature","properties":${properties},"geometry":${geometry}}`;
  });
  yield '\n]}\n';
}
