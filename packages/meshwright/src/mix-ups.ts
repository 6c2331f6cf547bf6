import { MeshError } from '@meshwright/mesh-data';
import { INPUT_FIELDS, isGraph, isList } from '@meshwright/mesh-data/internal';

/** By a field that gives it away: what was passed in place of an input, and what to do. */
const REMEDIES: Record<string, string> = {
  triangles: 'The input is a finished mesh; refineMesh() takes those.',
  input: 'The input is what a reader returned; pass its parts: mesh(parsed.input, parsed.options).',
  mesh: 'The input is what a reader returned for a finished mesh; pass parsed.mesh to refineMesh().',
  type: 'The input is GeoJSON; use readGeoJson(), or give its coordinates as { polygons }.',
  features: "The input is a map layer; meshLayers() from 'meshwright/gis' takes those.",
  raster: 'The input has a raster; meshTerrain() takes those.',
};

const PARALLEL = "meshInParallel() from 'meshwright/parallel'";
/** Options that belong to another function. */
const OWNERS: Record<string, string> = {
  maxError: 'meshTerrain(), which takes a raster too',
  threads: PARALLEL,
  parts: PARALLEL,
};

/** The commonest first mistakes deserve more than a list of the known fields. */
export function refuseMixUps(input: object, options: object, optionNames: readonly string[]): void {
  for (const key in options) {
    if (!Object.hasOwn(OWNERS, key) || options[key as keyof object] === undefined) continue;
    throw new MeshError('unknown-option', `${key} is an option of ${OWNERS[key]}.`);
  }
  for (const key in isList(input) || isGraph(input) ? {} : input) {
    if (INPUT_FIELDS.includes(key)) continue;
    const telltale = Object.keys(REMEDIES).find((field) => field in input);
    if (telltale) throw new MeshError('invalid-input', REMEDIES[telltale]);
    if (!optionNames.includes(key)) continue;
    const remedy = `give it in the second argument: mesh(input, { ${key} })`;
    throw new MeshError('invalid-input', `${key} is an option; ${remedy}.`);
  }
}
