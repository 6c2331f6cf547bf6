import { MeshError } from '@meshwright/mesh-data';
import type { JsonNode } from './json-node.js';

export const JSON_FORMAT = 'meshwright';
/** Rises only when an older release would misread a new file. Every earlier version stays readable. */
export const JSON_VERSION = 1;

/** A file written by hand may leave out both fields, and is then version 1. */
export function checkVersion(root: JsonNode): void {
  const format = root.field('format');
  if (!format.isMissing && format.value !== JSON_FORMAT) throw format.mustBe(`"${JSON_FORMAT}"`);
  const version = root.field('version');
  if (version.isMissing) return;
  if (typeof version.value === 'number' && version.value > JSON_VERSION) {
    const cause = `is ${version.value}, but this release reads up to version ${JSON_VERSION}. Update Meshwright.`;
    throw new MeshError('unsupported-format', version.error(cause).message);
  }
  if (version.value !== JSON_VERSION) throw version.mustBe(`the number ${JSON_VERSION}`);
}
