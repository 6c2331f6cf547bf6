import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { OPTIONAL_FIELDS } from '@meshwright/analysis/internal';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';
import { JSON_FORMAT, JSON_VERSION } from './version.js';

const LISTS = ['points', 'triangles', ...OPTIONAL_FIELDS] as const;

/** Meshwright's JSON: a format version, and every field of the mesh. */
export function writeJson(mesh: Mesh | MeshLike): Iterable<string>;
export function writeJson(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeJson', extra);
  return fields(meshToWrite(mesh));
}

function* fields(mesh: Mesh): Generator<string> {
  yield `{\n  "format": "${JSON_FORMAT}",\n  "version": ${JSON_VERSION},\n`;
  for (const name of LISTS) {
    const values = mesh[name];
    yield `  "${name}": [`;
    yield* rows(values.length, (i) => (i === 0 ? '' : ',') + formatNumber(values[i]));
    yield '],\n';
  }
  yield `  "report": ${JSON.stringify(mesh.report)}\n}\n`;
}
