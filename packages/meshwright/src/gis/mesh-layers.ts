import { dropUnusedPoints } from '@meshwright/analysis';
import type { Feature } from '@meshwright/formats-gis';
import { type Mesh, MeshError, type MeshInput, type MeshWarning } from '@meshwright/mesh-data';
import { refuse, warn } from '@meshwright/mesh-data/internal';
import { addHeights, meshTerrain, type Raster } from '@meshwright/terrain';
import { mesh, type MeshOptions } from '../mesh.js';
import { assemble, type Assembly } from './assemble.js';
import { bareMesh, boundaryEdges, noDomain } from './domain.js';
import { isEmpty, outlineOf } from './features.js';
import type { Log } from './links.js';
import { MapFrame } from './map-frame.js';
import { Meanings } from './meanings.js';
import { type Job, type MapLayers, type MapOptions, meshOptionsOf, readJob, withImpliedOptions } from './options.js';
import { gatherParts } from './parts.js';
import { rasterUnder } from './raster-window.js';
import { withHeightsFrom } from './spread-heights.js';

export interface MapMesh {
  /** Its report holds every warning, those of the readers too. */
  mesh: Mesh;
  /** The mesh's coordinate system, if it is known. */
  crs?: {
    name: string;
    /** The text of a .prj file. It is missing for a PROJ string of an uncommon projection. */
    wkt?: string;
    /** For the `crs` option of `writeGeoJson`. */
    geoJson: string;
  };
  /** Lines for a summary: the system and its unit, and what was brought from where. */
  notes: string[];
}

/** Layers reach beyond the domain, and lines meet end to end, as a matter of course. */
const EXPECTED_OF_LAYERS = [
  'point-outside',
  'segment-outside',
  'duplicate-point',
  'crossing-segments',
  'region-outside',
  'region-vanished',
];

type Mesher = (input: MeshInput, options: MeshOptions) => Mesh | Promise<Mesh>;

/** Meshes map layers, each in its own coordinate system. `meshWith` takes the place of `mesh`, to use threads, say. */
export async function meshLayers(
  layers: MapLayers,
  options: MapOptions = {},
  meshWith: Mesher = mesh,
): Promise<MapMesh> {
  const job = readJob(layers, options);
  options = withImpliedOptions(job, options);
  checkMesher(meshWith, options);
  const meanings = new Meanings(job, options);
  const log: Log = { notes: [], warnings: readersWarnings(job) };
  const { features, strays = [] } = surveyDomain(job, options);
  const frame = new MapFrame(features, log);
  await frame.settle(job, options);
  const parts = await gatherParts(job, frame, meanings, options);
  meanings.warnOfBlanks(log.warnings);
  meanings.warnOfSharedMarker(log.warnings);
  const raster = job.raster && (await rasterUnder(job.raster, frame));

  const assembly = assemble(job, parts, options);
  // A zone may miss the domain in silence, but a region of the domain's own may not.
  if (assembly.isClipped) log.warnings.push(...strays);
  const result = meanings.named(await meshAssembly(assembly, raster, options, meshWith));
  if (job.domain.kind === 'raster' && options.maxError === undefined && result.report.steinerPoints === 0) {
    const message = 'The mesh does not follow the raster between its vertices. Set `maxError`, or a size.';
    warn(log.warnings, 'no-error-bound', message);
  }
  result.report.warnings.unshift(...log.warnings);
  const { system } = frame;
  const crs = system && { name: system.name, wkt: system.wkt, geoJson: system.code ?? system.definition };
  return { mesh: result, crs, notes: log.notes };
}

function checkMesher(meshWith: Mesher, { maxError }: MapOptions): void {
  if (typeof meshWith !== 'function') refuse('invalid-input', 'The third argument', meshWith, 'a function, as mesh is');
  if (meshWith === mesh || maxError === undefined) return;
  throw new MeshError('invalid-option', '`maxError` cannot be combined with meshing in parts, or by another function.');
}

async function meshAssembly(
  assembly: Assembly,
  raster: Raster | undefined,
  options: MapOptions,
  meshWith: Mesher,
): Promise<Mesh> {
  const { input, surface, finish, isClipped, isThinned } = assembly;
  const { maxError } = options;
  const meshOptions = { ...meshOptionsOf(options), ...assembly.options };
  const tidied = (made: Mesh): Mesh => {
    if (isClipped) return withoutClippings(finish?.(made) ?? made);
    return isThinned ? withoutSpares(made) : made;
  };
  if (raster && maxError !== undefined) return tidied(meshTerrain({ ...input, raster }, { ...meshOptions, maxError }));
  const flat = tidied(await meshWith(input, meshOptions));
  if (raster) return addHeights(flat, raster);
  return surface ? withHeightsFrom(surface, flat) : flat;
}

function readersWarnings({ domain, zones, lines, sizeNear, raster }: Job): MeshWarning[] {
  const all = new Set([domain, ...zones, ...lines, ...sizeNear.map(({ layer }) => layer), raster]);
  return [...all].flatMap((layer) => layer?.warnings ?? []);
}

/** The domain as features, and the warnings of its regions that lie outside it. */
function surveyDomain({ domain }: Job, options: MapOptions): { features: readonly Feature[]; strays?: MeshWarning[] } {
  if (domain.kind === 'input') {
    const alone = bareMesh(domain.input, options);
    const lines = boundaryEdges(alone);
    if (lines.length === 0) throw noDomain();
    const strays = alone.report.warnings.filter(({ code }) => code === 'region-outside');
    return { features: [{ points: [], lines, polygons: [], properties: {} }], strays };
  }
  if (domain.kind === 'raster') {
    if (Math.min(domain.width, domain.height) > 1) return { features: [outlineOf(domain, 1)] };
    throw new MeshError('invalid-input', `${domain.name} has a single row or column, which covers no area.`);
  }
  if (domain.features.every(isEmpty)) throw new MeshError('invalid-file', `${domain.name} holds no geometry.`);
  return { features: domain.features };
}

function withoutClippings(made: Mesh): Mesh {
  const warnings = made.report.warnings.filter(({ code }) => !EXPECTED_OF_LAYERS.includes(code));
  return withoutSpares({ ...made, report: { ...made.report, warnings } });
}

/** The caller never sees the input that was made of the layers, so the numbers of its points mean nothing. */
function withoutSpares(made: Mesh): Mesh {
  const result = dropUnusedPoints(made);
  delete result.representatives;
  return result;
}
