import { labelByFeature, mesh, type MeshOptions, type ParsedFile, type ParsedInput, refineMesh } from 'meshwright';
import type { MapLayers, MapOptions } from 'meshwright/gis';
import { byRole, isFinishedMesh, isMap, mapOptionsOf, usedLayers } from '../sources/layers.js';
import type { FileLayer, Source } from '../sources/source.js';
import type { Made } from './job.js';
import type { Parsed } from './layer-reader.js';

/** What is meshed: a source, once it is read. */
export type Subject = ParsedFile | { kind: 'map'; layers: MapLayers; options: MapOptions };

export async function subjectOf(source: Source, read: (layer: FileLayer) => Promise<Parsed>): Promise<Subject> {
  if (source.kind === 'geometry') return { kind: 'input', input: source.geometry, options: {}, warnings: [] };
  const parsed = new Map<FileLayer, Parsed>();
  for (const layer of usedLayers(source)) parsed.set(layer, await read(layer));
  const layers = byRole(source, (layer) => parsed.get(layer));
  if (!layers.domain) throw new Error('Choose a layer as the domain.');
  if (!isMap(source)) return layers.domain as ParsedFile;
  if (isFinishedMesh(source)) throw new Error('A finished mesh can be refined, but takes no other layers.');
  return { kind: 'map', layers: layers as MapLayers, options: mapOptionsOf(source) };
}

export async function meshSubject(subject: Subject, options: MapOptions): Promise<Made> {
  if (subject.kind === 'input') return besideFile(meshInput(subject, options), subject);
  if (subject.kind === 'mesh') return besideFile(refineMesh(subject.mesh, options), subject);
  const { meshLayers } = await import('meshwright/gis');
  const { mesh: made, crs, notes } = await meshLayers(subject.layers, { ...subject.options, ...options });
  return { mesh: made, warnings: made.report.warnings, notes, writeOptions: { crs: crs?.geoJson }, wkt: crs?.wkt };
}

/** Adds the file's warnings, and what Triangle's files hold besides the mesh. */
export function besideFile(made: Made['mesh'], parsed: ParsedFile): Made {
  const { firstNumber, crs } = parsed;
  const warnings = [...parsed.warnings, ...made.report.warnings];
  return { mesh: made, warnings, writeOptions: { ...seedsOf(parsed), firstNumber, crs } };
}

function meshInput(parsed: ParsedInput, options: MeshOptions): Made['mesh'] {
  return labelByFeature(mesh(parsed.input, { ...parsed.options, ...options }), parsed);
}

/** Outlines make holes and labels that have no point, so the writer of a .poly then finds all the points itself. */
function seedsOf(parsed: ParsedFile): Made['writeOptions'] {
  if (parsed.kind === 'mesh') return { holes: parsed.holes, regions: parsed.regions };
  const { rings, polygons, paths, shapes, holes, regions } = parsed.input;
  return [rings, polygons, paths, shapes].some((outlines) => outlines?.length) ? {} : { holes, regions };
}
