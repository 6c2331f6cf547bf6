import { fileError, fileWarning, parseNumber } from '@meshwright/formats/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import type { GeoTIFFImage } from 'geotiff';
import { companionText, type MapFile } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import type { RasterLayer } from '../layer.js';
import { type GeoKeys, heightUnitOfKeys, systemOfKeys } from './geo-keys.js';

type Placing = Pick<RasterLayer, 'origin' | 'columnStep' | 'rowStep'>;

const PIXEL_IS_POINT = 2;
const TIE_POINT_SIZE = 6;

/** Where a TIFF's values lie, and in what system: by its own tags, or else by its .tfw and .prj files. */
export async function georeference(
  image: GeoTIFFImage,
  file: MapFile,
  warnings: MeshWarning[],
): Promise<Placing & Pick<RasterLayer, 'crs' | 'heightUnit'>> {
  const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
  const placing = (await placingByTags(image, keys, file.name)) ?? (await placingByWorldFile(file));
  if (!placing) {
    const cause = 'neither its tags nor a .tfw file say where it lies, so x is the column and y the row.';
    warnings.push(fileWarning('missing-companion', file.name, undefined, cause));
    return { origin: [0, 0], columnStep: [1, 0], rowStep: [0, 1] };
  }
  const { origin, columnStep, rowStep } = placing;
  const cellArea = columnStep[0] * rowStep[1] - columnStep[1] * rowStep[0];
  if (cellArea === 0 || ![...origin, cellArea].every(Number.isFinite)) {
    throw fileError(
      file.name,
      undefined,
      'its origin or pixel size is missing or zero. Set them with gdal_translate -a_ullr.',
    );
  }
  const crs = (await systemOfKeys(keys)) ?? (await companionText(file, 'prj'));
  return { ...placing, crs, heightUnit: await heightUnitOfKeys(keys) };
}

async function placingByTags(
  { fileDirectory }: GeoTIFFImage,
  keys: GeoKeys,
  name: string,
): Promise<Placing | undefined> {
  const matrix = await fileDirectory.loadValue('ModelTransformation');
  const scale = await fileDirectory.loadValue('ModelPixelScale');
  const tie = await fileDirectory.loadValue('ModelTiepoint');
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  if (tie && scale) {
    const [column, row, , x, y] = tie;
    const origin: Placing['origin'] = [x + (toCentre - column) * scale[0], y - (toCentre - row) * scale[1]];
    return { origin, columnStep: [scale[0], 0], rowStep: [0, -scale[1]] };
  }
  if (matrix) {
    const [a, b, , x, c, d, , y] = matrix;
    return { origin: [x + toCentre * (a + b), y + toCentre * (c + d)], columnStep: [a, c], rowStep: [b, d] };
  }
  if (!tie || tie.length <= TIE_POINT_SIZE) return undefined;
  const remedy = `Put it on a grid with GDAL: gdalwarp ${shellWord(name)} warped.tif`;
  throw new MeshError('unsupported-format', `${name}: it is placed by control points. ${remedy}`);
}

async function placingByWorldFile(file: MapFile): Promise<Placing | undefined> {
  const text = (await companionText(file, 'tfw')) ?? (await companionText(file, 'wld'));
  if (text === undefined) return undefined;
  const [a, c, b, d, x = NaN, y = NaN] = text.replaceAll(',', '.').split(/\s+/).map(parseNumber);
  return { origin: [x, y], columnStep: [a, c], rowStep: [b, d] };
}
