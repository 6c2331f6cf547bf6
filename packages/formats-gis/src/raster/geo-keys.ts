import { findByCode } from '../systems/registry.js';
import { meridianOf, UTM } from '../systems/utm.js';

/** A GeoTIFF's keys, by their names in the standard. Those that the file lacks are undefined. */
export type GeoKeys = Record<string, number> & { PCSCitationGeoKey?: string; GeogTOWGS84GeoKey?: ArrayLike<number> };

const USER_DEFINED = 32767;
const GEOGRAPHIC_MODEL = 2;
/** In metres, by EPSG code. */
const UNITS: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };
const TRANSVERSE_MERCATOR = 1;
const GRAD = 9105;
/** The code of a datum is that of its geographic system plus this. */
const DATUM_OFFSET = 2000;
const UTM_CODES = { north: 16000, south: 16100 };

// prettier-ignore
const METHODS: Record<number, string> = {
  1: 'Transverse_Mercator', 3: 'Hotine_Oblique_Mercator', 7: 'Mercator', 8: 'Lambert_Conformal_Conic',
  9: 'Lambert_Conformal_Conic_1SP', 10: 'Lambert_Azimuthal_Equal_Area', 11: 'Albers', 12: 'Azimuthal_Equidistant',
  13: 'Equidistant_Conic', 14: 'Stereographic', 15: 'Polar_Stereographic', 16: 'Double_Stereographic', 18: 'Cassini',
  22: 'Polyconic', 24: 'Sinusoidal', 26: 'New_Zealand_Map_Grid', 28: 'Cylindrical_Equal_Area',
  9815: 'Hotine_Oblique_Mercator_Azimuth_Center',
};

/** Each parameter of WKT, and the keys that may hold it. Programs differ in which they use. */
const PARAMETERS: Record<string, string[]> = {
  false_easting: ['FalseEasting', 'FalseOriginEasting', 'CenterEasting'],
  false_northing: ['FalseNorthing', 'FalseOriginNorthing', 'CenterNorthing'],
  central_meridian: ['StraightVertPoleLong', 'NatOriginLong', 'FalseOriginLong', 'CenterLong'],
  latitude_of_origin: ['NatOriginLat', 'FalseOriginLat', 'CenterLat'],
  standard_parallel_1: ['StdParallel1'],
  standard_parallel_2: ['StdParallel2'],
  scale_factor: ['ScaleAtNatOrigin', 'ScaleAtCenter'],
  azimuth: ['AzimuthAngle'],
  rectified_grid_angle: ['RectifiedGridAngle'],
};

/** The system that the keys describe, as a code or as WKT. */
export async function systemOfKeys(keys: GeoKeys): Promise<string | undefined> {
  const isGeographic = keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL;
  const code = isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  const unit = UNITS[keys.ProjLinearUnitsGeoKey] ?? keys.ProjLinearUnitSizeGeoKey ?? 1;
  if (isCode(code)) return (unit !== 1 && (await inOtherUnit(code, unit))) || `EPSG:${code}`;
  const esriWkt = /^ESRI PE String = ([^|]+)/.exec(keys.PCSCitationGeoKey ?? '')?.[1];
  if (esriWkt) return esriWkt;
  const base = await geographicWkt(keys);
  if (isGeographic || !base) return base;
  const projection = projectionWkt(keys, unit);
  return projection && `PROJCS["Custom",${base},${projection},UNIT["${unit === 1 ? 'Meter' : 'unknown'}",${unit}]]`;
}

/** The length of the values' unit in metres, if the keys state it. */
export async function heightUnitOfKeys({
  VerticalUnitsGeoKey: unit,
  VerticalCSTypeGeoKey: code,
}: GeoKeys): Promise<number | undefined> {
  if (unit in UNITS || !isCode(code)) return UNITS[unit];
  return (
    Number(/UNIT\["[^"]*",([^\]]+)\]\]$/.exec((await findByCode(code, ['vertical']))?.wkt ?? '')?.[1]) || undefined
  );
}

function isCode(code: number): boolean {
  return code > 0 && code !== USER_DEFINED;
}

async function geographicWkt(keys: GeoKeys): Promise<string | undefined> {
  const code = isCode(keys.GeographicTypeGeoKey)
    ? keys.GeographicTypeGeoKey
    : keys.GeogGeodeticDatumGeoKey - DATUM_OFFSET;
  const listed = isCode(code) ? await findByCode(code, ['geographic']) : undefined;
  if (listed) return listed.wkt;
  const {
    GeogSemiMajorAxisGeoKey: a,
    GeogSemiMinorAxisGeoKey: b = a,
    GeogPrimeMeridianLongGeoKey: meridian = 0,
  } = keys;
  if (!a) return undefined;
  const flattening = keys.GeogInvFlatteningGeoKey ?? (a === b ? 0 : a / (a - b));
  const shift = keys.GeogTOWGS84GeoKey ? `,TOWGS84[${Array.from(keys.GeogTOWGS84GeoKey)}]` : '';
  const datum = `DATUM["Unknown_on_${a}",SPHEROID["Unknown",${a},${flattening}]${shift}]`;
  const angle = keys.GeogAngularUnitsGeoKey === GRAD ? `"Grad",${Math.PI / 200}` : `"Degree",${Math.PI / 180}`;
  return `GEOGCS["Custom",${datum},PRIMEM["Reference_Meridian",${meridian}],UNIT[${angle}]]`;
}

function projectionWkt(keys: GeoKeys, unit: number): string | undefined {
  const stated = { ...utmKeys(keys.ProjectionGeoKey, unit), ...keys };
  const method = stated.ProjCoordTransGeoKey ?? stated.ProjectionGeoKey;
  if (method === undefined) return undefined;
  const parameters = Object.entries(PARAMETERS).flatMap(([name, candidates]) => {
    const value = candidates.map((key) => stated[`Proj${key}GeoKey`]).find((given) => given !== undefined);
    return value === undefined ? [] : [`PARAMETER["${name}",${value}]`];
  });
  return [`PROJECTION["${METHODS[method] ?? `number ${method}`}"]`, ...parameters].join(',');
}

function utmKeys(code: number, unit: number): Record<string, number> {
  const isSouth = code > UTM_CODES.south;
  const zone = code - (isSouth ? UTM_CODES.south : UTM_CODES.north);
  if (!(zone >= 1 && zone <= UTM.zoneCount)) return {};
  return {
    ProjCoordTransGeoKey: TRANSVERSE_MERCATOR,
    ProjNatOriginLongGeoKey: meridianOf(zone),
    ProjScaleAtNatOriginGeoKey: UTM.scale,
    ProjFalseEastingGeoKey: UTM.falseEasting / unit,
    ProjFalseNorthingGeoKey: isSouth ? UTM.southernFalseNorthing / unit : 0,
  };
}

/** Some files give the code of a system in metres, and then state that their own unit is the foot. */
async function inOtherUnit(code: number, unit: number): Promise<string | undefined> {
  const wkt = (await findByCode(code))?.wkt;
  if (!wkt?.endsWith('UNIT["Meter",1.0]]')) return undefined;
  return wkt
    .replace(/("False_\w+",)([^\]]+)/g, (_, key: string, metres: string) => key + Number(metres) / unit)
    .replace(/UNIT\["Meter",1\.0\]\]$/, `UNIT["unknown",${unit}]]`);
}
