import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { OPTIONAL_FIELDS } from '@meshwright/analysis/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';
import { crsText } from './crs.js';
import { JSON_FORMAT, versionFor } from './version.js';
import type { GeoJsonWriteOptions } from './write-geojson.js';

const LISTS = ['points', 'triangles', ...OPTIONAL_FIELDS, 'representatives', 'segmentCurves'] as const;

/** Meshwright's JSON: a format version, and every field of the mesh. */
export function writeJson(mesh: Mesh | MeshLike, options: GeoJsonWriteOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.json);
  return fields(meshToWrite(mesh), crsText(options.crs));
}

function* fields(mesh: Mesh, crs: string | undefined): Generator<string> {
  yield `{\n  "format": "${JSON_FORMAT}",\n  "version": ${versionFor(mesh)},\n`;
  if (crs) yield `  "crs": ${crs},\n`;
  for (const name of ['labelNames', 'markerNames'] as const) {
    if (mesh[name]) yield `  "${name}": ${JSON.stringify(mesh[name])},\n`;
  }
  for (const name of LISTS) {
    const values = mesh[name];
    if (values) yield* list(name, values.length, (i) => formatNumber(values[i]));
  }
  const { curves } = mesh;
  if (curves) {
    yield* list('curves', curves.length, (i) => {
      const { points, weights } = curves[i];
      return `{"points":${numbers(points)}${weights ? `,"weights":${numbers(weights)}` : ''}}`;
    });
  }
  yield `  "report": ${JSON.stringify(mesh.report)}\n}\n`;
}

function* list(name: string, length: number, item: (index: number) => string): Generator<string> {
  yield `  "${name}": [`;
  yield* rows(length, (index) => (index === 0 ? '' : ',') + item(index));
  yield '],\n';
}

function numbers(values: readonly number[]): string {
  return `[${Array.from(values, formatNumber).join()}]`;
}
