import { fileError, quote } from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import { Gunzip, type UnzipFileInfo, unzipSync } from 'fflate';
import { checkFileSize, joinBytes, type MapFile, readAll, sourceOfBytes } from './byte-source.js';
import { layersAmong, shellWord, withoutGzip } from './file-kinds.js';

/** Small enough that a piece cannot swell far past the limit on files before that is noticed. */
const PIECE_SIZE = 1 << 16;
const MOST_LISTED = 8;
const ADDED_BY_MACOS = /(?:^|\/)(?:__MACOSX\/|\._)/;

/** The one layer in a zip archive. */
export async function openZip({ name, source }: MapFile): Promise<MapFile> {
  const archive = await readAll(source, name);
  const members: UnzipFileInfo[] = [];
  const listOnly = (member: UnzipFileInfo): boolean => {
    members.push(member);
    return false;
  };
  unpacking(name, () => unzipSync(archive, { filter: listOnly }));
  const layers = layersAmong(members.filter((member) => !ADDED_BY_MACOS.test(member.name)));
  if (layers.length !== 1) throw notOneLayer(name, layers);

  const extract = ({ name: path, originalSize }: UnzipFileInfo): Uint8Array => {
    checkFileSize(originalSize, `${name}/${path}`);
    return unpacking(name, () => unzipSync(archive, { filter: (member) => member.name === path })[path]);
  };
  const stem = withoutGzip(layers[0].name)
    .replace(/[^.]*$/, '')
    .toLowerCase();
  return {
    name: `${name}/${layers[0].name}`,
    source: sourceOfBytes(extract(layers[0])),
    async companion(extension) {
      const member = members.find((candidate) => candidate.name.toLowerCase() === stem + extension);
      return member && extract(member);
    },
  };
}

export async function openGzip(file: MapFile): Promise<MapFile> {
  const packed = await readAll(file.source, file.name);
  return { ...file, source: sourceOfBytes(unpacking(file.name, () => joinBytes(inflate(packed), file.name))) };
}

function* inflate(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => ready.push(chunk));
  for (let start = 0; start < packed.length; start += PIECE_SIZE) {
    stream.push(packed.subarray(start, start + PIECE_SIZE), start + PIECE_SIZE >= packed.length);
    yield* ready.splice(0);
  }
}

function unpacking<T>(name: string, unpack: () => T): T {
  try {
    return unpack();
  } catch (error) {
    if (error instanceof MeshError) throw error;
    const cause = `the archive is cut short, damaged or encrypted (${(error as Error).message})`;
    throw fileError(name, undefined, `${cause}. Fetch it again, or unpack it first.`);
  }
}

function notOneLayer(name: string, layers: UnzipFileInfo[]): MeshError {
  const convert = (path: string): string => `ogr2ogr converted.shp ${shellWord(`/vsizip/${name}${path}`)}`;
  if (layers.length === 0) {
    const cause = 'the archive holds no .shp, .geojson, .csv, .tif or .asc file';
    return new MeshError('unsupported-format', `${name}: ${cause}. Unpack it, or convert it: ${convert('')}`);
  }
  const listed = layers.slice(0, MOST_LISTED).map((layer) => quote(layer.name));
  const cause = `the archive holds ${layers.length} layers (${listed.join(', ')})`;
  return fileError(name, undefined, `${cause}. Unpack it, or take one out: ${convert(`/${layers[0].name}`)}`);
}
