import { type ParsedFile, readAnyFormat } from 'meshwright';
import type { Layer, RasterLayer } from 'meshwright/gis';
import { extensionOf, isPlainFormat } from '../sources/files.js';
import { readOptionsOf } from '../sources/layers.js';
import type { FileLayer, FileSource } from '../sources/source.js';

export type Parsed = ParsedFile | Layer | RasterLayer;

const READABLE =
  'Open a drawing (DXF or SVG), a map (GeoJSON, Shapefile, GeoTIFF or ASCII grid), a table of points (CSV), ' +
  'a Meshwright JSON file, or Triangle’s .node, .poly and .ele files.';

/** Remembers what it read of the latest files, since most jobs change only the settings. */
export class LayerReader {
  private readonly known = new Map<string, { key: string; parsed: Promise<Parsed> }>();

  read(layer: FileLayer, source: FileSource, tolerance: number | undefined): Promise<Parsed> {
    for (const id of this.known.keys()) if (!source.layers.some((kept) => kept.id === id)) this.known.delete(id);
    const options = readOptionsOf(layer, source, tolerance);
    const key = JSON.stringify(options);
    const known = this.known.get(layer.id);
    if (known?.key === key) return known.parsed;
    const parsed = parse(layer, options);
    this.known.set(layer.id, { key, parsed });
    return parsed;
  }
}

/** The readers of drawings and maps are large, so each is loaded by the first file that needs it. */
async function parse({ files, reader }: FileLayer, options: object): Promise<Parsed> {
  const [main] = files;
  const [content, ...others] = await Promise.all(files.map(contentOf));
  const companion = (extension: string): { fileName: string; content: ArrayBuffer } | undefined => {
    const index = files.slice(1).findIndex((file) => extensionOf(file) === extension);
    return index < 0 ? undefined : { fileName: files[index + 1].name, content: others[index] };
  };
  if (reader === 'readAnyFormat') return readAnyFormat(content, { ...options, companion });
  if (reader !== 'readLayer') return (await import('meshwright/cad'))[reader](content, options);
  const { isMapFile, readLayer } = await import('meshwright/gis');
  const isKnown = isPlainFormat(main) || isMapFile(main.name) || extensionOf(main) === 'gz';
  if (!isKnown) throw new Error(`${main.name} is not a kind of file that can be meshed. ${READABLE}`);
  return readLayer(content, { ...options, companion });
}

async function contentOf(file: File): Promise<ArrayBuffer> {
  try {
    return await file.arrayBuffer();
  } catch (cause) {
    throw new Error(`${file.name}: the browser could not read it. If it is a folder, open the files in it.`, { cause });
  }
}
