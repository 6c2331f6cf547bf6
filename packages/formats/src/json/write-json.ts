import type { Mesh } from '@meshwright/triangle-edge';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';
import { JSON_FORMAT, JSON_VERSION } from './version.js';

const LISTS = [
  'points',
  'triangles',
  'neighbors',
  'segments',
  'segmentSources',
  'labels',
  'attributes',
  'pointMarkers',
  'segmentMarkers',
] as const;

/** Meshwright's JSON: a format version, and every field of the mesh. */
export function* writeJson(mesh: Mesh): Iterable<string> {
  yield `{\n  "format": "${JSON_FORMAT}",\n  "version": ${JSON_VERSION},\n`;
  for (const name of LISTS) {
    const values = mesh[name];
    yield `  "${name}": [`;
    yield* rows(values.length, (i) => (i === 0 ? '' : ',') + formatNumber(values[i]));
    yield '],\n';
  }
  yield `  "report": ${JSON.stringify(mesh.report)}\n}\n`;
}
