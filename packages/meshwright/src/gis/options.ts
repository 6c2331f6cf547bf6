import type { ParsedInput } from '@meshwright/formats';
import type { Layer, RasterLayer } from '@meshwright/formats-gis';
import { MeshError } from '@meshwright/mesh-data';
import { checkKeys, checkOption, refuse } from '@meshwright/mesh-data/internal';
import { MESH_OPTIONS, type MeshOptions, optionsByStage } from '../mesh-options.js';

/** What `readLayer` gives. A raster where features belong, or the reverse, is refused. */
type AnyLayer = Layer | RasterLayer;

export interface MapLayers {
  /** What to mesh: a layer's polygons, the hull of its points and lines, a raster, or what another reader gave. */
  domain: AnyLayer | ParsedInput;
  /** Polygons that label what they cover of the domain. Where they overlap, the later one labels. */
  zones?: readonly AnyLayer[];
  /** Break lines and points. */
  lines?: readonly AnyLayer[];
  /** Features near which edges are `size` long. */
  sizeNear?: readonly { layer: AnyLayer; size: number }[];
  heights?: AnyLayer;
}

export interface MapOptions extends MeshOptions {
  /** The property that labels the polygons of the zones and the domain. */
  labelBy?: string;
  /** The property that marks lines, points and the domain's outlines. */
  markerBy?: string;
  /** The property that holds the size near a feature. */
  sizeBy?: string;
  /** The property that holds a feature's height. */
  heightBy?: string;
  /** The system to mesh in: `'auto'` for a local one in metres, a code such as `'EPSG:32633'`, WKT or a PROJ string. */
  project?: string;
  /** The system of the layers that state none. */
  crs?: string;
  /** The farthest that a value of the raster may be from the mesh, in the unit of the heights. */
  maxError?: number;
  /** The height of positions that have none, where others do. Without it they are interpolated. */
  missingHeight?: number;
}

/** The layers, checked. */
export interface Job {
  domain: AnyLayer | ParsedInput;
  zones: Layer[];
  lines: Layer[];
  sizeNear: { layer: Layer; size: number }[];
  raster?: RasterLayer;
}

const TEXT_OPTIONS = ['labelBy', 'markerBy', 'sizeBy', 'heightBy', 'project', 'crs'] as const;
const MAP_OPTIONS: readonly string[] = [...TEXT_OPTIONS, 'maxError', 'missingHeight'];

export function readJob(layers: MapLayers, options: MapOptions): Job {
  if ('kind' in Object(layers)) {
    throw new MeshError('invalid-input', 'Say what the layer is for: meshLayers({ domain: layer }).');
  }
  checkKeys(layers, 'the layers', ['domain', 'zones', 'lines', 'sizeNear', 'heights'], 'field');
  checkKeys(options, 'the options', [...MAP_OPTIONS, ...MESH_OPTIONS], 'option');
  const { domain, heights } = layers;
  if (domain?.kind !== 'input') checkLayer(domain, 'domain');
  const job = {
    domain,
    zones: listOf(layers.zones, 'zones').map((layer) => asFeatures(layer, 'zones')),
    lines: listOf(layers.lines, 'lines').map((layer) => asFeatures(layer, 'lines')),
    sizeNear: listOf(layers.sizeNear, 'sizeNear').map((entry, i) => {
      checkKeys(entry, `sizeNear[${i}]`, ['layer', 'size'], 'field');
      if (!(Number.isFinite(entry.size) && entry.size > 0)) {
        refuse('invalid-input', `sizeNear[${i}].size`, entry.size, 'a number above 0');
      }
      return { layer: asFeatures(entry.layer, 'sizeNear'), size: entry.size };
    }),
    raster: heights === undefined ? (domain.kind === 'raster' ? domain : undefined) : asRaster(heights),
  };
  if (heights && domain.kind === 'raster') throw clash(`${domain.name} has its own heights, so leave out \`heights\`.`);
  const bare = job.zones.find(
    ({ features }) => features.length > 0 && features.every(({ polygons }) => polygons.length === 0),
  );
  if (bare) {
    throw new MeshError('invalid-input', `${bare.name} has no polygons, which \`zones\` needs. Give it as \`lines\`.`);
  }
  checkOptions(options, job);
  optionsByStage({}, meshOptionsOf(options));
  return job;
}

/** The caller's options, and where those say nothing, the ones that the domain's file holds. */
export function withImpliedOptions({ domain }: Job, options: MapOptions): MapOptions {
  if (domain.kind !== 'input') return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...domain.options, ...Object.fromEntries(given) };
}

/** The options that `mesh` takes. */
export function meshOptionsOf(options: MapOptions): MeshOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !MAP_OPTIONS.includes(name)));
}

function checkOptions(options: MapOptions, { domain, raster }: Job): void {
  for (const name of TEXT_OPTIONS) {
    checkOption(name, options[name], typeof options[name] === 'string' && options[name] !== '', 'some text');
  }
  const { maxError, missingHeight, heightBy, project } = options;
  checkOption('missingHeight', missingHeight, Number.isFinite(missingHeight), 'a finite number');
  if (maxError !== undefined && !raster) throw clash('`maxError` needs a raster; give one as `heights`.');
  if (raster && (heightBy ?? missingHeight) !== undefined) {
    throw clash(`The heights come from ${raster.name}, so leave out \`${heightBy ? 'heightBy' : 'missingHeight'}\`.`);
  }
  if (project !== undefined && domain.kind === 'input') {
    throw clash(
      '`project` needs a Shapefile, GeoJSON, CSV or a raster as the domain. To name the system of another, give `crs`.',
    );
  }
}

function listOf<T>(list: readonly T[] | undefined, name: string): readonly T[] {
  if (list !== undefined && !Array.isArray(list)) refuse('invalid-input', name, list, 'an array, even of one');
  return list ?? [];
}

function checkLayer(layer: AnyLayer, name: string): void {
  const isLayer = layer?.kind === 'layer' ? Array.isArray(layer.features) : layer?.kind === 'raster';
  if (!isLayer) refuse('invalid-input', `A layer of ${name}`, layer, 'what `await readLayer(…)` gives');
}

function asFeatures(layer: AnyLayer, role: string): Layer {
  checkLayer(layer, role);
  if (layer.kind === 'layer') return layer;
  const remedy = 'Make polygons of it with gdal_polygonize.py, or give it as `heights`';
  throw new MeshError('invalid-input', `${layer.name} is a raster, but \`${role}\` takes features. ${remedy}.`);
}

function asRaster(layer: AnyLayer): RasterLayer {
  checkLayer(layer, 'heights');
  if (layer.kind === 'raster') return layer;
  const remedy = 'Give contours or spot heights as `lines`, with `heightBy` if the height is a property';
  throw new MeshError('invalid-input', `${layer.name} has features, but \`heights\` takes a raster. ${remedy}.`);
}

function clash(message: string): MeshError {
  return new MeshError('invalid-option', message);
}
