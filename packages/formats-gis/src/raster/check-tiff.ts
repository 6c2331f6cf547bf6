// Refuses a TIFF when it is opened, if a window of it could not be read, or would be read wrongly.

import { fileError } from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import type { GeoTIFFImage } from 'geotiff';
import type { MapFile } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import { MAX_WINDOW_VALUES } from './window.js';

const NO_PREDICTOR = 1;
const LERC = 34887;
const FLOATING_POINT = 3;

/** Refuses the two kinds of file for which the library gives wrong values without a word. */
export async function checkCoding(image: GeoTIFFImage, noData: number, name: string): Promise<void> {
  const { fileDirectory: tags, littleEndian } = image;
  const hasPredictor = ((await tags.loadValue('Predictor')) ?? NO_PREDICTOR) !== NO_PREDICTOR;
  if (!littleEndian && hasPredictor && image.getBitsPerSample() > 8) {
    throw notRead(name, 'big-endian values with a predictor are not read');
  }
  if (tags.getValue('Compression') === LERC && image.getSampleFormat() === FLOATING_POINT && Number.isNaN(noData)) {
    throw notRead(name, 'LERC is read only where a number stands for no data');
  }
}

function notRead(name: string, cause: string): MeshError {
  return new MeshError('unsupported-format', `${name}: ${cause}. Convert it with GDAL: ${recompress(name)}`);
}

export function recompress(name: string): string {
  return `gdal_translate -co COMPRESS=DEFLATE ${shellWord(name)} converted.tif`;
}

export async function blockTable(
  image: GeoTIFFImage,
  column: 'Offsets' | 'ByteCounts',
): Promise<ArrayLike<number | bigint>> {
  return (await image.fileDirectory.loadValue(`${image.isTiled ? 'Tile' : 'Strip'}${column}`)) ?? [];
}

/** Finds a file that is cut short at once, wherever the window may lie. */
export async function checkBlocks(image: GeoTIFFImage, { name, source }: MapFile): Promise<void> {
  const [offsets, sizes] = [await blockTable(image, 'Offsets'), await blockTable(image, 'ByteCounts')];
  const blockValues = image.getTileWidth() * image.getTileHeight();
  const isCovered = offsets.length * blockValues >= image.getWidth() * image.getHeight();
  if (!(isCovered && blockValues > 0 && image.getWidth() > 0)) {
    throw fileError(
      name,
      undefined,
      'the file is cut short or damaged: it lists too few tiles or strips. Fetch it again.',
    );
  }
  if (blockValues > MAX_WINDOW_VALUES) {
    const remedy = `gdal_translate -co TILED=YES ${shellWord(name)} tiled.tif`;
    throw new MeshError(
      'too-large',
      `${name}: one strip holds over 100 million values. Convert it with GDAL: ${remedy}`,
    );
  }
  let end = 0;
  for (let block = 0; block < offsets.length; block++) {
    end = Math.max(end, Number(offsets[block]) + Number(sizes[block]));
  }
  if (end <= source.size) return;
  const remedy = `GDAL may save what is left: gdal_translate --config GTIFF_IGNORE_READ_ERRORS YES ${shellWord(name)} saved.tif`;
  throw fileError(
    name,
    undefined,
    `the file is cut short after ${source.size} of its ${end} bytes. Fetch it again. ${remedy}`,
  );
}
