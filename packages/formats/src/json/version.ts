import { MeshError, type Mesh } from '@meshwright/mesh-data';
import type { JsonNode } from './json-node.js';

export const JSON_FORMAT = 'meshwright';
/** Rises only when an older release would misread a new file. Every earlier version stays readable. */
const NEWEST_VERSION = 2;

/** The lowest that will do. A reader of version 1 would drop the curves in silence, and then refine along the chords. */
export function versionFor({ curves }: Mesh): number {
  return curves?.length ? 2 : 1;
}

/** A file written by hand may leave out both fields. */
export function checkVersion(root: JsonNode): void {
  const format = root.field('format');
  if (!format.isMissing && format.value !== JSON_FORMAT) throw format.mustBe(`"${JSON_FORMAT}"`);
  const version = root.field('version');
  if (version.isMissing) return;
  if (typeof version.value === 'number' && version.value > NEWEST_VERSION) {
    const cause = `is ${version.value}, but this release reads up to version ${NEWEST_VERSION}. Update Meshwright.`;
    throw new MeshError('unsupported-format', version.error(cause).message);
  }
  version.integer(1, NEWEST_VERSION);
}
