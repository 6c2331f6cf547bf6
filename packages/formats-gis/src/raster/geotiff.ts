import { fileError, fileWarning } from '@meshwright/formats/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import type { MapFile } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import type { RasterLayer, RasterWindow } from '../layer.js';
import { georeference } from './georeference.js';
import { checkedWindow, MAX_WINDOW_VALUES } from './window.js';

/** How the stored numbers become heights. */
interface Coding {
  noData: number;
  scale: number;
  offset: number;
}

const NO_PREDICTOR = 1;
const LERC = 34887;
const FLOATING_POINT = 3;
/** Beyond this, a value is a stand-in for no data even if the file forgot to say so. */
const LARGEST_HEIGHT = 1e30;
/** About how many values are decoded at once, which bounds the memory that the library holds. */
const BAND_VALUES = 1 << 22;

/** Opens a GeoTIFF. Only its directory is read, until a window is asked for. */
export async function readGeoTiff(file: MapFile): Promise<RasterLayer> {
  const { name } = file;
  return decoding(name, async () => {
    const image = await (await GeoTIFF.fromSource(tiffSource(file))).getImage();
    const grid = { name, width: image.getWidth(), height: image.getHeight() };
    await checkBlocks(image, file);
    const warnings: MeshWarning[] = [];
    if (image.getSamplesPerPixel() > 1) {
      const remedy = `For another: gdal_translate -b 2 ${shellWord(name)} band.tif`;
      const cause = `the first of its ${image.getSamplesPerPixel()} bands was taken for the heights. ${remedy}`;
      warnings.push(fileWarning('guessed-band', name, undefined, cause));
    }
    const metadata = (await image.getGDALMetadata(0)) ?? {};
    const stated = image.getGDALNoData() ?? NaN;
    const isSingle = image.getArrayForSample(0, 0) instanceof Float32Array;
    await checkCoding(image, stated, name);
    const coding = {
      noData: isSingle ? Math.fround(stated) : stated,
      scale: Number(metadata.SCALE ?? 1),
      offset: Number(metadata.OFFSET ?? 0),
    };
    return {
      kind: 'raster',
      ...grid,
      ...(await georeference(image, file, warnings)),
      warnings,
      read: (window) => decoding(name, () => readWindow(image, checkedWindow(grid, window), coding)),
    };
  });
}

/** Refuses the two kinds of file for which the library gives wrong values without a word. */
async function checkCoding(image: GeoTIFFImage, noData: number, name: string): Promise<void> {
  const { fileDirectory: tags, littleEndian } = image;
  if (
    !littleEndian &&
    ((await tags.loadValue('Predictor')) ?? NO_PREDICTOR) !== NO_PREDICTOR &&
    image.getBitsPerSample() > 8
  ) {
    throw notRead(name, 'big-endian values with a predictor are not read');
  }
  if (tags.getValue('Compression') === LERC && image.getSampleFormat() === FLOATING_POINT && Number.isNaN(noData)) {
    throw notRead(name, 'LERC is read only where a number stands for no data');
  }
}

function notRead(name: string, cause: string): MeshError {
  return new MeshError('unsupported-format', `${name}: ${cause}. Convert it with GDAL: ${recompress(name)}`);
}

function recompress(name: string): string {
  return `gdal_translate -co COMPRESS=DEFLATE ${shellWord(name)} converted.tif`;
}

async function readWindow(
  image: GeoTIFFImage,
  { column, row, width, height }: RasterWindow,
  { noData, scale, offset }: Coding,
): Promise<Float32Array | Float64Array> {
  const stored = image.getArrayForSample(0, 0);
  const fitsSingle = (stored instanceof Float32Array || stored.BYTES_PER_ELEMENT <= 2) && scale === 1 && offset === 0;
  const values = new (fitsSingle ? Float32Array : Float64Array)(width * height);
  const blockRows = image.getTileHeight();
  const bandRows = blockRows * Math.ceil(BAND_VALUES / (blockRows * Math.max(width, image.getTileWidth())));
  for (let top = row, bottom; top < row + height; top = bottom) {
    bottom = Math.min(row + height, top - (top % blockRows) + bandRows);
    const [band] = await image.readRasters({ window: [column, top, column + width, bottom], samples: [0] });
    for (let i = 0, at = (top - row) * width; i < band.length; i++, at++) {
      values[at] = band[i] === noData || !(Math.abs(band[i]) < LARGEST_HEIGHT) ? NaN : band[i] * scale + offset;
    }
  }
  // The library fills a block that was never written with 0 if the stand-in is NaN.
  if (Number.isNaN(noData) && image.fileDirectory.hasTag('GDAL_NODATA'))
    await clearAbsentBlocks(image, { column, row, width, height }, values);
  return values;
}

async function clearAbsentBlocks(
  image: GeoTIFFImage,
  window: RasterWindow,
  values: Float32Array | Float64Array,
): Promise<void> {
  const sizes = await blockTable(image, 'ByteCounts');
  const [blockWidth, blockHeight] = [image.getTileWidth(), image.getTileHeight()];
  const perRow = Math.ceil(image.getWidth() / blockWidth);
  for (let row = 0; row < window.height; row++) {
    const first = perRow * Math.floor((window.row + row) / blockHeight);
    const line = values.subarray(row * window.width, (row + 1) * window.width);
    for (let block = Math.floor(window.column / blockWidth); block < perRow; block++) {
      const start = block * blockWidth - window.column;
      if (Number(sizes[first + block]) === 0) line.fill(NaN, Math.max(0, start), start + blockWidth);
    }
  }
}

async function blockTable(image: GeoTIFFImage, column: 'Offsets' | 'ByteCounts'): Promise<ArrayLike<number | bigint>> {
  return (await image.fileDirectory.loadValue(`${image.isTiled ? 'Tile' : 'Strip'}${column}`)) ?? [];
}

/** Finds a file that is cut short at once, wherever the window may lie. */
async function checkBlocks(image: GeoTIFFImage, { name, source }: MapFile): Promise<void> {
  const [offsets, sizes] = [await blockTable(image, 'Offsets'), await blockTable(image, 'ByteCounts')];
  const blockValues = image.getTileWidth() * image.getTileHeight();
  if (!(
    offsets.length * blockValues >= image.getWidth() * image.getHeight() &&
    blockValues > 0 &&
    image.getWidth() > 0
  )) {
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
  for (let block = 0; block < offsets.length; block++)
    end = Math.max(end, Number(offsets[block]) + Number(sizes[block]));
  if (end <= source.size) return;
  const remedy = `GDAL may save what is left: gdal_translate --config GTIFF_IGNORE_READ_ERRORS YES ${shellWord(name)} saved.tif`;
  throw fileError(
    name,
    undefined,
    `the file is cut short after ${source.size} of its ${end} bytes. Fetch it again. ${remedy}`,
  );
}

function tiffSource({ source }: MapFile): Parameters<typeof GeoTIFF.fromSource>[0] {
  const fetchSlice = async ({
    offset,
    length,
  }: {
    offset: number;
    length: number;
  }): Promise<{ data: ArrayBuffer; offset: number; length: number }> => {
    const available = Math.min(length, source.size - offset);
    if (!(available > 0)) throw new RangeError('it points past its own end');
    return { data: new Uint8Array(await source.read(offset, available)).buffer, offset, length };
  };
  return {
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    fileSize: source.size,
    close: async () => {},
  };
}

async function decoding<T>(name: string, decode: () => Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    if (error instanceof MeshError) throw error;
    const cause = `the TIFF is cut short, damaged or of a kind that is not read (${Object(error).message ?? error})`;
    throw fileError(name, undefined, `${cause}. Fetch it again, or convert it with GDAL: ${recompress(name)}`);
  }
}
