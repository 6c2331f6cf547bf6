import { formatOfFileName, readableFormats } from 'meshwright';
import { type FileLayer, type FileSource, newId } from './source.js';

/** Files that are read together with others of their name. The first that is there needs the rest. */
const COMPANIONS: Partial<Record<string, string[]>> = {
  ele: ['poly', 'node'],
  poly: ['node'],
  shp: ['shx', 'dbf', 'prj', 'cpg'],
  asc: ['prj'],
  csv: ['prj'],
  tif: ['tfw', 'wld', 'prj'],
  tiff: ['tfw', 'wld', 'prj'],
};
const GEOJSON_TYPE = /"type"\s*:\s*"(?:Feature|Geometry|Multi|Point|LineString|Polygon)/;
/** GeoJSON names its type within so many bytes. */
const HEAD_BYTES = 4096;

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

export function extensionOf({ name }: File): string {
  return name.slice(stemOf(name).length + 1).toLowerCase();
}

export function isTable(file: File): boolean {
  return formatOfFileName(file.name) === 'csv';
}

/** Whether the main entry of Meshwright reads it. */
export function isPlainFormat(file: File): boolean {
  return readableFormats.some((format) => format === formatOfFileName(file.name));
}

/** Each file is a layer, but for those that belong to another. */
export async function sourceFromFiles(chosen: File[]): Promise<FileSource> {
  const files = await Promise.all(chosen.map(snapshot));
  const mains = files.filter((file) => !files.some((main) => isCompanion(file, main)));
  const layers = mains.map(async (main): Promise<FileLayer> => ({
    id: newId(),
    files: [main, ...files.filter((file) => isCompanion(file, main))],
    reader: await readerOf(main, files.length === 1),
  }));
  return {
    kind: 'files',
    id: newId(),
    name: mains.length === 1 ? mains[0].name : `${mains.length} layers`,
    about: mains.length === 1 ? `From ${files.map(({ name }) => name).join(', ')}.` : 'Choose what each layer is for.',
    layers: await Promise.all(layers),
    options: {},
  };
}

function isCompanion(file: File, main: File): boolean {
  const extensions = Object.hasOwn(COMPANIONS, extensionOf(main)) ? COMPANIONS[extensionOf(main)] : undefined;
  return (
    stemOf(file.name).toLowerCase() === stemOf(main.name).toLowerCase() && !!extensions?.includes(extensionOf(file))
  );
}

async function readerOf(file: File, isAlone: boolean): Promise<FileLayer['reader']> {
  if (extensionOf(file) === 'dxf') return 'readDxf';
  if (extensionOf(file) === 'svg') return 'readSvg';
  const isLayer = !isPlainFormat(file) || (isTable(file) ? !isAlone : await isGeoJson(file));
  return isLayer ? 'readLayer' : 'readAnyFormat';
}

async function isGeoJson(file: File): Promise<boolean> {
  const format = formatOfFileName(file.name);
  if (format !== 'json') return format === 'geojson';
  const head = file.slice(0, HEAD_BYTES).text();
  return GEOJSON_TYPE.test(await head.catch(() => ''));
}

/** A file becomes unreadable once it changes on disk. One that is so already is left for the mesher to report. */
async function snapshot(file: File): Promise<File> {
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    return file;
  }
}
