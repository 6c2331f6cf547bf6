import type { Mesh } from '@meshwright/triangle-edge';
import { heightOf } from '../point-attributes.js';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';

/** GeoJSON: a polygon feature per triangle, with its label as a property and the first attribute as height. */
export function* writeGeoJson(mesh: Mesh): Iterable<string> {
  const { points, triangles, labels } = mesh;
  const position = (point: number): string => {
    const height = mesh.attributes.length > 0 ? `,${formatNumber(heightOf(mesh, point))}` : '';
    return `[${formatNumber(points[2 * point])},${formatNumber(points[2 * point + 1])}${height}]`;
  };
  yield '{"type":"FeatureCollection","features":[';
  yield* rows(triangles.length / 3, (triangle) => {
    const [a, b, c] = [0, 1, 2].map((corner) => position(triangles[3 * triangle + corner]));
    const properties = `{"label":${formatNumber(labels[triangle])}}`;
    const geometry = `{"type":"Polygon","coordinates":[[${a},${b},${c},${a}]]}`;
    return `${triangle === 0 ? '' : ','}\n{"type":"Feature","properties":${properties},"geometry":${geometry}}`;
  });
  yield '\n]}\n';
}
