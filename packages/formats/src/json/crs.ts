import type { MeshWarning } from '@meshwright/mesh-data';
import type { ParsedInput } from '../parsed-file.js';
import { optionError } from '../text/messages.js';
import type { JsonNode } from './json-node.js';

/** The `crs` member as JSON, or undefined if the value cannot be one. A string is the system's name. */
function crsText(crs: unknown): string | undefined {
  if (typeof crs === 'string' && crs !== '') return JSON.stringify({ type: 'name', properties: { name: crs } });
  if (typeof Object(crs).type !== 'string') return undefined;
  try {
    return JSON.stringify(crs);
  } catch {
    return undefined;
  }
}

/** The text to put among the members of a collection. */
export function crsMember(crs: unknown): string {
  if (crs === undefined) return '';
  const text = crsText(crs);
  if (!text) throw optionError('crs', 'a name such as "EPSG:32633", or the `crs` that readGeoJson gave', crs);
  return `"crs":${text},`;
}

/** The system that a file's `crs` members agree on. PostGIS puts one on each geometry. */
export function commonCrs(members: JsonNode[], warnings: MeshWarning[]): Pick<ParsedInput, 'crs'> {
  const texts = members.map(({ value }) => crsText(value));
  const odd = texts.findIndex((text) => text === undefined || text !== texts[0]);
  if (odd < 0) return texts[0] ? { crs: JSON.parse(texts[0]) } : {};
  const cause = texts[odd] ? 'differs from an earlier one' : 'is no coordinate reference system';
  warnings.push(members[odd].warning('ignored-crs', `${cause}, so none was kept.`));
  return {};
}
