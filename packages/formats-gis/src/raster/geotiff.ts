import { fileError, fileWarning } from '@meshwright/formats/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import type { MapFile } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import type { RasterLayer, RasterWindow } from '../layer.js';
import { blockTable, checkBlocks, checkCoding, recompress } from './check-tiff.js';
import { georeference } from './georeference.js';
import { checkedWindow } from './window.js';

/** How the stored numbers become heights. */
interface Coding {
  noData: number;
  scale: number;
  offset: number;
}

interface Slice {
  offset: number;
  length: number;
}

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
  if (Number.isNaN(noData) && image.fileDirectory.hasTag('GDAL_NODATA')) {
    await clearAbsentBlocks(image, { column, row, width, height }, values);
  }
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

function tiffSource({ source }: MapFile): Parameters<typeof GeoTIFF.fromSource>[0] {
  const fetchSlice = async ({ offset, length }: Slice): Promise<Slice & { data: ArrayBuffer }> => {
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
