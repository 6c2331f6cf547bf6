import type { CsvReadOptions } from '@meshwright/formats';
import { fileError, UNNAMED_FILE } from '@meshwright/formats/internal';
import { checkChoice, checkKeys, checkOption } from '@meshwright/mesh-data/internal';
import { type LayerContent, type MapFile, readAll, readStart, sourceOf } from './files/byte-source.js';
import { extensionOf, type FileKind, HEAD_SIZE, kindOf, withoutGzip } from './files/file-kinds.js';
import type { Layer, RasterLayer } from './layer.js';
import { readAsciiGrid } from './raster/ascii-grid.js';
import { readCsvLayer } from './vector/csv-layer.js';
import { readGeoJsonLayer } from './vector/geojson-layer.js';

type Companion = { fileName?: string; content: LayerContent } | undefined;

export interface LayerReadOptions extends CsvReadOptions {
  /** For a text file whose name does not show its format. Other files are known by their first bytes. */
  format?: 'csv' | 'geojson' | 'asc';
  /** Finds the file of the same name with another extension, such as `'dbf'` or `'prj'`. */
  companion?: (extension: string) => Companion | Promise<Companion>;
}

/** A gzip file within a zip archive is as deep as real files go. */
const MOST_WRAPPINGS = 2;

/** Reads a Shapefile, GeoJSON or CSV as features, or opens a GeoTIFF or ESRI ASCII grid. Any may be zipped. */
export async function readLayer(content: LayerContent, options: LayerReadOptions = {}): Promise<Layer | RasterLayer> {
  checkKeys(options, 'the options', ['fileName', 'format', 'companion', 'columns', 'decimalMark'], 'option');
  const { fileName: name = UNNAMED_FILE, format, companion, columns, decimalMark } = options;
  checkOption('fileName', name, typeof name === 'string', 'a string');
  checkChoice('format', format, ['csv', 'geojson', 'asc']);
  checkOption('companion', companion, typeof companion === 'function', 'a function');
  const [file, kind] = await unwrap(
    {
      name,
      source: sourceOf(content, name),
      async companion(extension) {
        const found = await companion?.(extension);
        const fileName = found?.fileName ?? `the .${extension} of ${name}`;
        return found ? readAll(sourceOf(found.content, fileName), fileName) : undefined;
      },
    },
    format,
  );
  // The libraries are large, so each is loaded by the first file that needs it.
  if (kind === 'shapefile') return (await import('./vector/shapefile.js')).readShapefile(file);
  if (kind === 'geotiff') return (await import('./raster/geotiff.js')).readGeoTiff(file);
  if (kind === 'ascii-grid') return readAsciiGrid(file);
  return kind === 'geojson' ? readGeoJsonLayer(file) : readCsvLayer(file, { columns, decimalMark });
}

async function unwrap(file: MapFile, format: string | undefined): Promise<[MapFile, FileKind]> {
  for (let depth = 0; depth <= MOST_WRAPPINGS; depth++) {
    const extension = format ?? extensionOf(depth > 0 ? withoutGzip(file.name) : file.name);
    const kind = kindOf(await readStart(file.source, HEAD_SIZE), file.name, extension);
    if (kind !== 'zip' && kind !== 'gzip') return [file, kind];
    const { openGzip, openZip } = await import('./files/archives.js');
    file = await (kind === 'zip' ? openZip(file) : openGzip(file));
  }
  throw fileError(file.name, undefined, 'this is an archive within archives. Unpack it first.');
}
