import { dropUnusedPoints } from '@meshwright/analysis';
import type { Feature } from '@meshwright/formats-gis';
import { type Mesh, MeshError, type MeshInput, type MeshWarning } from '@meshwright/mesh-data';
import { refuse, warn } from '@meshwright/mesh-data/internal';
import { addHeights, meshTerrain } from '@meshwright/terrain';
import { mesh, type MeshOptions } from '../mesh.js';
import { assemble } from './assemble.js';
import { warnOfDegrees } from './degrees.js';
import { isEmpty, outlineOf } from './features.js';
import { boundaryRings } from './join-inputs.js';
import type { Log } from './links.js';
import { MapFrame } from './map-frame.js';
import { Meanings } from './meanings.js';
import { type Job, type MapLayers, type MapOptions, meshOptionsOf, readJob } from './options.js';
import { gatherParts } from './parts.js';
import { rasterUnder } from './raster-window.js';
import { drape } from './spread-heights.js';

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
  const { maxError } = options;
  if (typeof meshWith !== 'function') refuse('invalid-input', 'The third argument', meshWith, 'a function, as mesh is');
  if (meshWith !== mesh && maxError !== undefined) {
    throw new MeshError(
      'invalid-option',
      '`maxError` cannot be combined with meshing in parts, or by another function.',
    );
  }
  const meanings = new Meanings(job, options);
  const log: Log = { notes: [], warnings: readersWarnings(job) };
  const frame = new MapFrame(featuresOfDomain(job, options), log);
  await frame.settle(job, options);
  const { system } = frame;
  if (system ? system.isGeographic : job.domain.kind !== 'input') {
    log.warnings.push(
      ...warnOfDegrees(
        frame.box,
        frame.domain.flatMap(({ polygons }) => polygons.flat()),
        system !== undefined,
        options,
      ),
    );
  }

  const parts = await gatherParts(job, frame, meanings, options);
  meanings.warnOfBlanks(log.warnings);
  const { input, options: implied, surface } = assemble(job, parts, options);
  for (const field of ['labelNames', 'markerNames'] as const) {
    if (Object.keys(meanings[field]).length > 0) input[field] = { ...input[field], ...meanings[field] };
  }
  const meshOptions = { ...implied, ...meshOptionsOf(options) };
  const raster = job.raster && (await rasterUnder(job.raster, frame));
  let result =
    raster && maxError !== undefined
      ? meshTerrain({ ...input, raster }, { ...meshOptions, maxError })
      : await meshWith(input, meshOptions);

  if (job.zones.length + job.lines.length > 0) result = withoutClippings(result);
  if (raster && maxError === undefined) result = addHeights(result, raster);
  if (surface && !raster) result = withHeightsFrom(surface, result, log.warnings);
  if (job.domain.kind === 'raster' && maxError === undefined && result.report.steinerPoints === 0) {
    warn(
      log.warnings,
      'no-error-bound',
      'The mesh does not follow the raster between its vertices. Set `maxError`, or a size.',
    );
  }
  result.report.warnings.unshift(...log.warnings);
  const crs = system && { name: system.name, wkt: system.wkt, geoJson: system.code ?? system.definition };
  return { mesh: result, crs, notes: log.notes };
}

function readersWarnings({ domain, zones, lines, sizeNear, raster }: Job): MeshWarning[] {
  const all = new Set([domain, ...zones, ...lines, ...sizeNear.map(({ layer }) => layer), raster]);
  return [...all].flatMap((layer) => layer?.warnings ?? []);
}

function featuresOfDomain({ domain }: Job, { convexHull, fillRule }: MapOptions): readonly Feature[] {
  if (domain.kind === 'input') {
    const rings = boundaryRings(mesh(domain.input, { convexHull, fillRule, ...domain.options }));
    if (rings.length === 0) throw new MeshError('invalid-input', 'The input encloses nothing, so there is no domain.');
    return [{ points: [], lines: rings, polygons: [], properties: {} }];
  }
  if (domain.kind === 'raster') {
    if (Math.min(domain.width, domain.height) > 1) return [outlineOf(domain, 1)];
    throw new MeshError('invalid-input', `${domain.name} has a single row or column, which covers no area.`);
  }
  if (domain.features.every(isEmpty)) throw new MeshError('invalid-file', `${domain.name} holds no geometry.`);
  return domain.features;
}

function withoutClippings(made: Mesh): Mesh {
  const result = dropUnusedPoints(made);
  delete result.representatives;
  result.report.warnings = made.report.warnings.filter(({ code }) => !EXPECTED_OF_LAYERS.includes(code));
  return result;
}

function withHeightsFrom(surface: Mesh, flat: Mesh, warnings: MeshWarning[]): Mesh {
  const { attributes, beyond } = drape(flat, surface);
  warnings.push(...surface.report.warnings.filter(({ code }) => code === 'conflicting-attributes'));
  const rest = beyond > 0 ? ` ${beyond} vertices lie beyond those, and took the nearest height.` : '';
  warn(warnings, 'interpolated-heights', `Positions without a height got theirs from those that have one.${rest}`);
  return { ...flat, attributes };
}
