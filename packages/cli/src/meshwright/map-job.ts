import { decode, parseGeoJson } from '@meshwright/formats/internal';
import {
  meshLayers,
  readLayer,
  type Layer,
  type LayerReadOptions,
  type MapLayers,
  type RasterLayer,
} from 'meshwright/gis';
import { CommandError } from '../command-error.js';
import type { InputFile, InputFiles } from '../files/input-files.js';
import { startProgressBar } from '../terminal/progress.js';
import { flagOf, type Flags } from './flags.js';
import { isMapFormat, type InputFormat } from './formats.js';
import { refuseFlagsIdleOn } from './idle-flags.js';
import type { Job } from './job.js';
import { readInput } from './read-input.js';

/** Meshes a domain together with other map layers. This module loads `meshwright/gis`, so import it only when needed. */
export async function mapJob(file: InputFile, format: InputFormat, flags: Flags, inputs: InputFiles): Promise<Job> {
  const { zones = [], lines = [], sizeNear = [], heights, project, crs, ...options } = flags.mapping;
  const { meshing, missingHeight, quiet } = flags;

  // A file may have several roles, as rivers do that are both break lines and a reason to refine.
  const opened = new Map<string, Layer | RasterLayer>();
  const domain = await readDomain(file, format, flags);
  refuseFlagsIdleOn(domain.kind === 'input' ? domain.input : {}, flags);
  if (domain.kind !== 'input') opened.set(flags.input, domain);
  for (const name of [...zones, ...lines, ...sizeNear.map((source) => source.file), ...(heights ? [heights] : [])]) {
    if (!opened.has(name)) opened.set(name, await openLayer(inputs.open(name)));
  }
  const layerOf = (name: string): Layer | RasterLayer => opened.get(name) as Layer | RasterLayer;
  const layers: MapLayers = {
    domain,
    zones: zones.map(layerOf),
    lines: lines.map(layerOf),
    sizeNear: sizeNear.map((source) => ({ layer: layerOf(source.file), size: source.size })),
    heights: heights === undefined ? undefined : layerOf(heights),
  };
  const systems = { project: definitionOf(project, inputs), crs: definitionOf(crs, inputs) };

  return async (meshWith) => {
    // A callback cannot cross to a worker.
    const { overrides, stop } = startProgressBar({ ...meshing, quiet: quiet || meshWith !== undefined });
    const all = { ...meshing, ...options, ...systems, missingHeight, ...overrides };
    const made = await meshLayers(layers, all, meshWith).finally(stop);
    return { mesh: made.mesh, warnings: [], notes: made.notes, crs: made.crs?.geoJson, wkt: made.crs?.wkt };
  };
}

async function readDomain(file: InputFile, format: InputFormat, flags: Flags): Promise<MapLayers['domain']> {
  const { columns, decimalMark } = flags;
  // A .txt file may be a table or a grid, which its first line shows.
  const stated = flags.from && (['geojson', 'csv', 'asc'] as const).find((text) => text === format);
  if (isMapFormat(format) || format === 'geojson' || format === 'csv') {
    return openLayer(file, { format: stated, columns, decimalMark });
  }
  // Standard input cannot be read twice.
  const held = { ...file, content: [Buffer.concat(Array.from(file.content, (chunk) => chunk.slice()))] };
  if (format === 'json' && isGeoJson(held)) return openLayer(held, { format: 'geojson' });
  const parsed = await readInput(held, format, flags);
  if (parsed.kind === 'input') return parsed;
  throw new CommandError(`${flagOf(Object.keys(flags.mapping)[0])} needs geometry as input, not a finished mesh.`);
}

function isGeoJson({ content, fileName }: InputFile): boolean {
  const { type, format } = Object(parseGeoJson(content, fileName).value);
  return type !== undefined && format === undefined;
}

function openLayer(file: InputFile, options: LayerReadOptions = {}): Promise<Layer | RasterLayer> {
  const { fileName, content, ranges, companion } = file;
  return readLayer(ranges ?? content, { fileName, companion, ...options });
}

/** A system may be given as the name of a .prj file. */
function definitionOf(text: string | undefined, inputs: InputFiles): string | undefined {
  if (text === undefined || !/\.(?:prj|wkt)$/i.test(text)) return text;
  const { content, fileName } = inputs.open(text);
  return [...decode(content, fileName)].join('').trim();
}
