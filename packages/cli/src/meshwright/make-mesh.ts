import { readAreaTable } from '@meshwright/formats/internal';
import { labelByFeature, mesh, refineMesh, type Mesh, type ParsedFile } from 'meshwright';
import { CommandError } from '../command-error.js';
import type { InputFile } from '../files/input-files.js';
import { withProgressBar } from '../terminal/progress.js';
import type { Flags } from './flags.js';

/** Meshes geometry. A finished mesh is refined if anything is asked of it, and otherwise left exactly as it is. */
export function makeMesh(parsed: ParsedFile, { meshing, quiet }: Flags, areaFile: InputFile | undefined): Mesh {
  if (meshing.fillRule && !(parsed.kind === 'input' && parsed.input.rings)) {
    throw new CommandError('--fill-rule applies only to the "rings" of a JSON input, and this input has none.');
  }
  if (parsed.kind === 'input') {
    if (areaFile) throw new CommandError('--triangle-areas needs a finished mesh as input, such as an .ele file.');
    return withProgressBar({ ...meshing, quiet }, (overrides) =>
      labelByFeature(mesh(parsed.input, { ...parsed.options, ...meshing, ...overrides }), parsed),
    );
  }
  if (meshing.convexHull) throw new CommandError('--convex-hull cannot change the outline of a finished mesh.');
  if (!areaFile && Object.keys(meshing).length === 0) return parsed.mesh;
  const triangleAreas = areaFile && readAreaTable(areaFile.content, areaFile.fileName, parsed.mesh.labels.length);
  return withProgressBar({ ...meshing, quiet }, (overrides) =>
    refineMesh(parsed.mesh, { ...meshing, triangleAreas, ...overrides }),
  );
}
