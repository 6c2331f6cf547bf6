import { readAreaTable } from '@meshwright/formats/internal';
import {
  labelByFeature,
  mesh,
  refineMesh,
  type MeshInput,
  type MeshWarning,
  type ParsedInput,
  type ParsedMesh,
} from 'meshwright';
import { CommandError } from '../command-error.js';
import type { InputFile, InputFiles } from '../files/input-files.js';
import { withProgressBar } from '../terminal/progress.js';
import { flagOf, type Flags } from './flags.js';
import type { InputFormat } from './formats.js';
import type { Job, Made } from './job.js';
import { readInput } from './read-input.js';

const OUTLINE_OPTIONS = ['convexHull', 'tolerance', 'simplify', 'maxTurn'] as const;

/** Meshes the geometry in one file. A finished mesh is refined if anything is asked of it, and otherwise left as it is. */
export async function fileJob(file: InputFile, format: InputFormat, flags: Flags, inputs: InputFiles): Promise<Job> {
  const areaFile = flags.triangleAreas === undefined ? undefined : inputs.open(flags.triangleAreas);
  const parsed = await readInput(file, format, flags);
  const { rings, paths, shapes }: MeshInput = parsed.kind === 'input' ? parsed.input : {};
  if (flags.meshing.fillRule && !(rings ?? paths ?? shapes)) {
    throw new CommandError('--fill-rule applies only to "rings" and closed paths, and this input has none.');
  }
  if (flags.meshing.maxTurn && parsed.kind === 'input' && !(paths ?? shapes)) {
    throw new CommandError('--max-turn applies only to curves, and this input has none.');
  }
  if (parsed.kind === 'mesh') return () => refined(parsed, flags, areaFile);
  if (areaFile) throw new CommandError('--triangle-areas needs a finished mesh as input, such as an .ele file.');
  const mayBeMap = format === 'geojson' || format === 'csv' || parsed.polygonFeatures !== undefined;
  return async () => meshed(parsed, flags, mayBeMap ? await degreeWarnings(parsed, flags) : []);
}

function meshed(parsed: ParsedInput, { meshing, quiet }: Flags, warnings: MeshWarning[]): Made {
  const { input, options, firstNumber, crs } = parsed;
  const made = withProgressBar({ ...options, ...meshing, quiet }, (overrides) =>
    labelByFeature(mesh(input, { ...options, ...meshing, ...overrides }), parsed),
  );
  // Outlines make holes and labels that have no point, so the writer of a .poly then finds all the points itself.
  const hasOutlines = [input.rings, input.polygons, input.paths, input.shapes].some((outlines) => outlines?.length);
  const { holes, regions }: MeshInput = hasOutlines ? {} : input;
  return { mesh: made, warnings: [...parsed.warnings, ...warnings], options, holes, regions, firstNumber, crs };
}

function refined(parsed: ParsedMesh, { meshing, quiet }: Flags, areaFile: InputFile | undefined): Made {
  const idle = OUTLINE_OPTIONS.find((option) => option in meshing);
  if (idle) throw new CommandError(`${flagOf(idle)} cannot change the outline of a finished mesh.`);
  if (!areaFile && Object.keys(meshing).length === 0) return { ...parsed, isConverted: true };
  const triangleAreas = areaFile && readAreaTable(areaFile.content, areaFile.fileName, parsed.mesh.labels.length);
  const made = withProgressBar({ ...meshing, quiet }, (overrides) =>
    refineMesh(parsed.mesh, { ...meshing, triangleAreas, ...overrides }),
  );
  return { ...parsed, mesh: made };
}

async function degreeWarnings(parsed: ParsedInput, { meshing, quiet }: Flags): Promise<MeshWarning[]> {
  return quiet ? [] : (await import('meshwright/gis')).degreeWarnings(parsed, meshing);
}
