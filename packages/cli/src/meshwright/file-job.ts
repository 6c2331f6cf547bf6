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
import { refuseFlagsIdleOn } from './idle-flags.js';
import type { Job, Made, Mesher } from './job.js';
import { readInput } from './read-input.js';

const OUTLINE_OPTIONS = ['convexHull', 'fillRule', 'ambiguousSeeds', 'tolerance', 'simplify', 'maxTurn'] as const;
const MAX_LONGITUDE = 361;

/** Meshes the geometry in one file. A finished mesh is refined if anything is asked of it, and otherwise left as it is. */
export async function fileJob(file: InputFile, format: InputFormat, flags: Flags, inputs: InputFiles): Promise<Job> {
  const areaFile = flags.triangleAreas === undefined ? undefined : inputs.open(flags.triangleAreas);
  const parsed = await readInput(file, format, flags);
  if (parsed.kind === 'mesh') {
    return (meshWith) => {
      if (meshWith) throw new CommandError('--threads and --parts need geometry as input, not a finished mesh.');
      return refined(parsed, flags, areaFile);
    };
  }
  refuseFlagsIdleOn(parsed.input, flags);
  const mayBeMap = format === 'geojson' || format === 'csv' || parsed.polygonFeatures !== undefined;
  const warnings = mayBeMap && !flags.quiet ? await degreeWarnings(parsed, flags) : [];
  return (meshWith) => meshed({ ...parsed, warnings: [...parsed.warnings, ...warnings] }, flags, meshWith);
}

async function meshed(parsed: ParsedInput, { meshing, quiet }: Flags, meshWith: Mesher | undefined): Promise<Made> {
  const { input, warnings, firstNumber, crs } = parsed;
  const options = { ...parsed.options, ...meshing };
  const made = meshWith
    ? await meshWith(input, options)
    : withProgressBar({ ...options, quiet }, (overrides) => mesh(input, { ...options, ...overrides }));
  // Filled outlines make holes and labels that have no point, so the writer of a .poly then finds all the points itself.
  const isFilled =
    options.fillRule || [input.rings, input.polygons, input.paths, input.shapes].some((list) => list?.length);
  const { holes, regions }: MeshInput = isFilled ? {} : input;
  return { mesh: labelByFeature(made, parsed), warnings, options, holes, regions, firstNumber, crs };
}

function refined(parsed: ParsedMesh, { meshing, quiet }: Flags, areaFile: InputFile | undefined): Made {
  const idle = OUTLINE_OPTIONS.find((option) => option in meshing);
  if (idle) throw new CommandError(`${flagOf(idle)} cannot change the outline of a finished mesh.`);
  if (!areaFile && Object.keys(meshing).length === 0) return { ...parsed, finished: 'converted' };
  const triangleAreas =
    areaFile && readAreaTable(areaFile.content, areaFile.fileName, parsed.mesh.labels.length, parsed.warnings);
  const made = withProgressBar({ ...meshing, quiet }, (overrides) =>
    refineMesh(parsed.mesh, { ...meshing, triangleAreas, ...overrides }),
  );
  return { ...parsed, mesh: made, finished: 'refined' };
}

async function degreeWarnings(parsed: ParsedInput, { meshing }: Flags): Promise<MeshWarning[]> {
  const { points = [], polygons = [] } = parsed.input;
  // Projected coordinates show in the very first number, which spares most maps the import.
  const [x] = [polygons[0]?.[0]?.[0] ?? points[0]].flat();
  if (Math.abs(Number(x)) > MAX_LONGITUDE) return [];
  return (await import('meshwright/gis')).degreeWarnings(parsed, meshing);
}
