import { readAreaTable } from '@meshwright/formats/internal';
import { labelByFeature, mesh, refineMesh, type Mesh, type MeshOptions, type ParsedFile } from 'meshwright';
import { CommandError } from '../command-error.js';
import type { InputFile } from '../files/input-files.js';

/** Meshes geometry. A finished mesh is refined if anything is asked of it, and otherwise left exactly as it is. */
export function makeMesh(
  parsed: ParsedFile,
  options: MeshOptions,
  areaFile: InputFile | undefined,
  onProgress: MeshOptions['onProgress'],
): Mesh {
  if (options.fillRule && !(parsed.kind === 'input' && parsed.input.rings)) {
    throw new CommandError('--fill-rule applies only to the "rings" of a JSON input, and this input has none.');
  }
  if (parsed.kind === 'input') {
    if (areaFile) throw new CommandError('--triangle-areas needs a finished mesh as input, such as an .ele file.');
    return labelByFeature(mesh(parsed.input, { ...parsed.options, ...options, onProgress }), parsed);
  }
  if (options.convexHull) throw new CommandError('--convex-hull cannot change the outline of a finished mesh.');
  if (!areaFile && Object.keys(options).length === 0) return parsed.mesh;
  const triangleAreas = areaFile && readAreaTable(areaFile.content, areaFile.fileName, parsed.mesh.labels.length);
  return refineMesh(parsed.mesh, { ...options, triangleAreas, onProgress });
}
