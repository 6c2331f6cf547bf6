import { formatOfFileName } from '@meshwright/formats';
import { decode, fileError } from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';

export type FileKind = 'shapefile' | 'geotiff' | 'ascii-grid' | 'geojson' | 'csv' | 'zip' | 'gzip';

/** As many of a file's first bytes as it takes to tell its kind. */
export const HEAD_SIZE = 256;

const SIGNATURES: readonly [kind: FileKind, start: string][] = [
  ['shapefile', '\0\0\x27\x0a'],
  ['geotiff', 'II*\0'],
  ['geotiff', 'MM\0*'],
  ['geotiff', 'II+\0'],
  ['geotiff', 'MM\0+'],
  ['zip', 'PK\x03\x04'],
  ['gzip', '\x1f\x8b'],
];

const BINARY_EXTENSIONS: Record<string, string> = { shp: 'Shapefile', tif: 'TIFF', tiff: 'TIFF', zip: 'zip archive' };
const MAP_EXTENSIONS = [...Object.keys(BINARY_EXTENSIONS), 'asc'];
const SHAPEFILE_PARTS = ['shx', 'dbf', 'prj', 'cpg'];

const toShapefile = (name: string): string => `ogr2ogr converted.shp ${shellWord(name)}`;
export const toGeoTiff = (name: string): string => `gdal_translate ${shellWord(name)} converted.tif`;
const toEither = (name: string): string => `${toShapefile(name)}, or for a raster ${toGeoTiff(name)}`;
const fromLidar = (name: string): string =>
  `pdal translate ${shellWord(name)} points.gpkg --writer ogr --writers.ogr.ogrdriver=GPKG, ` +
  'and then gdal_grid -a linear points.gpkg heights.tif';

/** Formats that are not read, and the command that converts each. */
const OTHER_FORMATS: readonly { title: string; extensions: string[]; start?: string; command: typeof toEither }[] = [
  { title: 'GeoPackage', extensions: ['gpkg', 'sqlite'], start: 'SQLite format 3', command: toEither },
  { title: 'LAS', extensions: ['las', 'laz'], start: 'LASF', command: fromLidar },
  { title: 'KML', extensions: ['kml', 'kmz'], command: toShapefile },
  { title: 'GML', extensions: ['gml'], command: toShapefile },
  { title: 'GPX', extensions: ['gpx'], command: toShapefile },
  { title: 'FlatGeobuf', extensions: ['fgb'], start: 'fgb\x03', command: toShapefile },
  { title: 'File Geodatabase', extensions: ['gdb', 'gdbtable'], command: toShapefile },
  { title: 'MapInfo', extensions: ['mif', 'tab'], command: toShapefile },
  { title: 'GeoParquet', extensions: ['parquet'], start: 'PAR1', command: toShapefile },
  { title: 'NetCDF', extensions: ['nc'], start: '\x89HDF', command: toGeoTiff },
  { title: 'JPEG 2000', extensions: ['jp2'], command: toGeoTiff },
  { title: 'Erdas Imagine', extensions: ['img'], start: 'EHFA_HEADER', command: toGeoTiff },
  { title: 'This raster format', extensions: ['adf', 'bil', 'flt', 'hgt', 'dem', 'vrt', 'grd'], command: toGeoTiff },
];

/** Whether the name is that of a Shapefile or a raster, or of a map format that `readLayer` says how to convert. */
export function isMapFile(fileName: string): boolean {
  if (typeof fileName !== 'string') refuse('invalid-input', 'The file name', fileName, 'a string');
  const extension = extensionOf(withoutGzip(fileName));
  const isOther = OTHER_FORMATS.some(({ extensions }) => extensions.includes(extension));
  return isOther || MAP_EXTENSIONS.includes(extension) || SHAPEFILE_PARTS.includes(extension);
}

/** The layers among an archive's files. A table or plain JSON may only describe a layer, so it counts if there is no other. */
export function layersAmong<File extends { name: string }>(files: readonly File[]): File[] {
  const withExtension = (isWanted: (extension: string) => boolean): File[] =>
    files.filter(({ name }) => isWanted(extensionOf(withoutGzip(name))));
  const choices = [
    withExtension((extension) => extension !== 'zip' && [...MAP_EXTENSIONS, 'geojson'].includes(extension)),
    withExtension((extension) => extension !== 'txt' && textKindOf(extension) !== undefined),
    withExtension((extension) => extension === 'txt'),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}

export function withoutGzip(name: string): string {
  return name.replace(/\.gz$/i, '');
}

export function extensionOf(name: string): string {
  return /\.([^./\\]*)[/\\]?$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** What a file is, by its first bytes and else by its extension. */
export function kindOf(head: Uint8Array, name: string, extension: string): FileKind {
  const start = String.fromCharCode(...head);
  const other = OTHER_FORMATS.find(
    (format) => format.extensions.includes(extension) || startsWith(start, format.start),
  );
  if (other) {
    const remedy = `Convert it with GDAL: ${other.command(name)}`;
    throw new MeshError('unsupported-format', `${name}: ${other.title} is not read. ${remedy}`);
  }
  if (SHAPEFILE_PARTS.includes(extension)) {
    throw new MeshError('unsupported-format', `${name}: this is one part of a Shapefile. Give its .shp file.`);
  }
  if (head.length === 0) throw fileError(name, undefined, 'the file is empty.');
  const signed = SIGNATURES.find(([, signature]) => start.startsWith(signature));
  if (signed) return signed[0];
  if (Object.hasOwn(BINARY_EXTENSIONS, extension)) {
    throw fileError(name, undefined, `this does not start as a ${BINARY_EXTENSIONS[extension]} does. Fetch it again.`);
  }
  return kindOfText([...decode(head, name)].join(''), extension, name);
}

function kindOfText(text: string, extension: string, name: string): FileKind {
  const start = text.replaceAll('\x1e', '').trimStart();
  if (/^(?:ncols|nrows)\s/i.test(start)) return 'ascii-grid';
  if (start.startsWith('{') || textKindOf(extension) === 'geojson') return 'geojson';
  if (extension === 'asc') return 'ascii-grid';
  if (extension === '' || textKindOf(extension) === 'csv') return 'csv';
  const known = 'Shapefile, GeoJSON, CSV, GeoTIFF and ESRI ASCII grid';
  throw new MeshError('unsupported-format', `${name}: layers are read from ${known}. Convert it: ${toEither(name)}`);
}

function textKindOf(extension: string): 'geojson' | 'csv' | undefined {
  const format = formatOfFileName(extension);
  if (format === 'json' || format === 'geojson') return 'geojson';
  return format === 'csv' ? 'csv' : undefined;
}

function startsWith(text: string, start: string | undefined): boolean {
  return start !== undefined && text.startsWith(start);
}

/** A file name that can be pasted into a shell. */
export function shellWord(name: string): string {
  return /^[\w./][\w./-]*$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}
