import type { MeshWarning } from '@meshwright/mesh-data';
import type { ParsedInput } from '../parsed-file.js';
import { optionError } from '../text/messages.js';
import type { JsonNode } from './json-node.js';

/** The `crs` member as JSON, or undefined if the value cannot be one. A string is the system's name. */
function stringify(crs: unknown): string | undefined {
  if (typeof crs === 'string' && crs !== '') return JSON.stringify({ type: 'name', properties: { name: crs } });
  if (typeof Object(crs).type !== 'string') return undefined;
  try {
    return JSON.stringify(crs);
  } catch {
    return undefined;
  }
}

/** A writer's option `crs`, as JSON. */
export function crsText(crs: unknown): string | undefined {
  const text = stringify(crs);
  if (text || crs === undefined) return text;
  throw optionError('crs', 'a name such as "EPSG:32633", or the `crs` that a reader gave', crs);
}

export function storedCrs(root: JsonNode, warnings: MeshWarning[]): Pick<ParsedInput, 'crs'> {
  const crs = root.field('crs');
  return crs.isMissing ? {} : commonCrs([crs], warnings);
}

/** The system that a file's `crs` members agree on. PostGIS puts one on each geometry. */
export function commonCrs(members: JsonNode[], warnings: MeshWarning[]): Pick<ParsedInput, 'crs'> {
  const texts = members.map(({ value }) => stringify(value));
  const odd = texts.findIndex((text) => text === undefined || text !== texts[0]);
  if (odd < 0) return texts[0] ? { crs: JSON.parse(texts[0]) } : {};
  const cause = texts[odd] ? 'differs from an earlier one' : 'is no coordinate reference system';
  warnings.push(members[odd].warning('ignored-crs', `${cause}, so none was kept.`));
  return {};
}
