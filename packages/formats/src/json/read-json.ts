import type { MeshWarning } from '@meshwright/mesh-data';
import { checkedFileName, READ_OPTIONS } from '../options.js';
import type { FileContent, ParsedFile } from '../parsed-file.js';
import { storedCrs } from './crs.js';
import { parseGeoJson } from './geojson-text.js';
import { geoJsonInput, type GeoJsonReadOptions } from './read-geojson.js';
import { storedInput } from './stored-input.js';
import { storedMesh } from './stored-mesh.js';
import { checkVersion } from './version.js';

/** Reads Meshwright's JSON, which is an input or a finished mesh. GeoJSON is often named .json, and is read too. */
export function readJson(content: FileContent, options: GeoJsonReadOptions = {}): ParsedFile {
  const root = parseGeoJson(content, checkedFileName(options, READ_OPTIONS.json));
  if (Array.isArray(root.value)) {
    throw root.error('is a bare list. Say what it holds, as in {"points": […]} or {"rings": […]}.');
  }
  if (root.field('format').isMissing && !root.field('type').isMissing) return geoJsonInput(root, options);
  checkVersion(root);
  if (root.field('triangles').isMissing) return storedInput(root);
  const warnings: MeshWarning[] = [];
  return { kind: 'mesh', mesh: storedMesh(root), ...storedCrs(root, warnings), warnings };
}
