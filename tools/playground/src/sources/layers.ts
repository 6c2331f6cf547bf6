// What follows from the roles of a source's layers. The mesher and the copied code both go by this.

import { isTable } from './files.js';
import type { FileLayer, FileSource, Role, Source } from './source.js';

/** `MapLayers`, with anything in place of a layer. */
export interface Roles<Layer> {
  domain?: Layer;
  zones: Layer[];
  lines: Layer[];
  sizeNear: { layer: Layer; size: number }[];
  heights?: Layer;
}

export function usedLayers(source: Source): FileLayer[] {
  return source.kind === 'files' ? source.layers.filter(({ role }) => role !== 'unused') : [];
}

/** Whether it is meshed by `meshLayers`. */
export function isMap(source: Source): boolean {
  return usedLayers(source).some(({ reader }) => reader === 'readLayer');
}

export function isFinishedMesh(source: Source): boolean {
  return usesLayerThat(source, 'isMesh');
}

export function hasRaster(source: Source): boolean {
  return usesLayerThat(source, 'isRaster');
}

export function isDrawing({ reader }: FileLayer): boolean {
  return reader === 'readDxf' || reader === 'readSvg';
}

export function byRole<Layer>({ layers }: FileSource, valueOf: (layer: FileLayer) => Layer): Roles<Layer> {
  const withRole = (wanted: Role): FileLayer[] => layers.filter(({ role }) => role === wanted);
  return {
    domain: withRole('domain').map(valueOf).at(0),
    zones: withRole('zones').map(valueOf),
    lines: withRole('lines').map(valueOf),
    sizeNear: withRole('lines').flatMap((layer) =>
      layer.size === undefined ? [] : { layer: valueOf(layer), size: layer.size },
    ),
    heights: withRole('heights').map(valueOf).at(0),
  };
}

/** There is one domain and one raster of heights, so a layer that had such a role takes its next best. */
export function withRole({ layers, survey }: FileSource, index: number, role: Role): FileLayer[] {
  const isSingle = role === 'domain' || role === 'heights';
  return layers.map((layer, i) => {
    if (i === index) return { ...layer, role };
    if (!isSingle || layer.role !== role) return layer;
    const next = survey?.layers[i].roles.find((other) => other !== 'domain' && other !== 'heights');
    return { ...layer, role: next ?? 'unused' };
  });
}

/** The options of a layer's reader, but for its companions. */
export function readOptionsOf(layer: FileLayer, { options }: FileSource, tolerance: number | undefined): object {
  const { columns, decimalMark, missingHeight, layers } = options;
  const [file] = layer.files;
  if (isDrawing(layer)) return { fileName: file.name, layers, tolerance };
  if (isTable(file)) return { fileName: file.name, columns, decimalMark };
  return { fileName: file.name, ...(layer.reader === 'readAnyFormat' && { missingHeight }) };
}

/** The options that `meshLayers` has beyond those of `mesh`, where they apply. */
export function mapOptionsOf(source: FileSource): FileSource['options'] {
  const { labelBy, project, crs, missingHeight } = source.options;
  return {
    labelBy,
    crs,
    project: canProject(source) ? project : undefined,
    missingHeight: hasRaster(source) ? undefined : missingHeight,
  };
}

export function canProject(source: Source): boolean {
  if (source.kind !== 'files') return false;
  const domain = source.layers.findIndex(({ role }) => role === 'domain');
  if (source.layers[domain]?.reader !== 'readLayer') return false;
  return Boolean(source.options.crs ?? source.survey?.layers[domain].mayBeOnEarth);
}

function usesLayerThat(source: Source, trait: 'isMesh' | 'isRaster'): boolean {
  if (source.kind !== 'files') return false;
  return source.layers.some(({ role }, i) => role !== 'unused' && source.survey?.layers[i][trait]);
}
