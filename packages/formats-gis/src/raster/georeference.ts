import { fileError, fileWarning, parseNumber } from '@meshwright/formats/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import type { GeoTIFFImage } from 'geotiff';
import { companionText, type MapFile } from '../files/byte-source.js';
import { shellWord } from '../files/file-kinds.js';
import type { RasterLayer } from '../layer.js';

type Placing = Pick<RasterLayer, 'origin' | 'columnStep' | 'rowStep'>;
type GeoKeys = NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>;

const PIXEL_IS_POINT = 2;
const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
const TIE_POINT_SIZE = 6;
/** In metres, by EPSG code. */
const UNITS: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };

/** Where a TIFF's values lie, and in what system: by its own tags, or else by its .tfw and .prj files. */
export async function georeference(
  image: GeoTIFFImage,
  file: MapFile,
  warnings: MeshWarning[],
): Promise<Placing & Pick<RasterLayer, 'crs' | 'heightUnit'>> {
  const keys = image.getGeoKeys() ?? {};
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
  const crs = (await systemByKeys(keys)) ?? (await companionText(file, 'prj'));
  return { ...placing, crs, heightUnit: UNITS[keys.VerticalUnitsGeoKey] };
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

async function systemByKeys(keys: GeoKeys): Promise<string | undefined> {
  const esriWkt = /^ESRI PE String = ([^|]+)/.exec(keys.PCSCitationGeoKey ?? '')?.[1];
  const isGeographic = keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL;
  const code = isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  if (code > 0 && code !== USER_DEFINED) return withStatedUnit(`EPSG:${code}`, UNITS[keys.ProjLinearUnitsGeoKey]);
  if (esriWkt) return esriWkt;
  if (!isGeographic && !keys.ProjectionGeoKey && !keys.ProjCoordTransGeoKey) return undefined;
  const { toProj4 } = await import('geotiff-geokeys-to-proj4');
  const definition = toProj4(keys).proj4.replace(/ \+axis=\w+/, '');
  const datum = keys.GeographicTypeGeoKey;
  return datum > 0 && datum !== USER_DEFINED && !keys.GeogTOWGS84GeoKey
    ? `${definition} +datum=EPSG_${datum}`
    : definition;
}

/** Some files give the code of a system in metres, and then state that their own unit is the foot. */
async function withStatedUnit(code: string, unit: number | undefined): Promise<string> {
  if (unit === undefined || unit === 1) return code;
  const { findByCode } = await import('../systems/registry.js');
  const wkt = (await findByCode(Number(code.slice('EPSG:'.length))))?.wkt;
  if (!wkt?.endsWith('UNIT["Meter",1.0]]')) return code;
  return wkt
    .replace(/^PROJCS\["[^"]*/, '$&_in_feet')
    .replace(/("False_\w+",)([^\]]+)/g, (_, key: string, metres: string) => key + Number(metres) / unit)
    .replace(/UNIT\["Meter",1\.0\]\]$/, `UNIT["Foot",${unit}]]`);
}
