import type { Datum } from './system.js';

/** What proj4 makes of a PROJ string. Angles are in radians, and lengths in metres. */
export interface Parsed extends Partial<Record<'lat_ts' | 'lat2' | 'to_meter' | 'from_greenwich', number>> {
  projName: string;
  a: number;
  b: number;
  x0: number;
  y0: number;
  k0: number;
  lat0: number;
  lat1: number;
  long0: number;
}

/** Esri's names, which both ArcGIS and GDAL read. */
const METHOD_NAMES: Record<string, string> = {
  utm: 'Transverse_Mercator',
  tmerc: 'Transverse_Mercator',
  etmerc: 'Transverse_Mercator',
  lcc: 'Lambert_Conformal_Conic',
  aea: 'Albers',
  laea: 'Lambert_Azimuthal_Equal_Area',
  aeqd: 'Azimuthal_Equidistant',
  stere: 'Stereographic',
  sterea: 'Double_Stereographic',
};
const DATUM_NAMES: Record<string, string> = { wgs84: 'WGS_1984', nad83: 'North_American_1983' };
const WITHOUT_SCALE = ['aea', 'laea', 'aeqd'];

/** The text of a .prj file, or undefined for a method that has no place in this short list. */
export function writeWkt(parsed: Parsed, isGeographic: boolean, datum: Datum): string | undefined {
  const { a, b, projName, to_meter: unit = 1 } = parsed;
  const degrees = (radians: number): number => Number(((radians * 180) / Math.PI).toPrecision(14));
  const name = DATUM_NAMES[datum.name.toLowerCase()] ?? datum.name.replace(/\W/g, '_');
  const spheroid = `SPHEROID["${name}",${a},${a === b ? 0 : Number((a / (a - b)).toPrecision(12))}]`;
  const shift = datum.shift ? `,TOWGS84[${datum.shift}]` : '';
  const meridian = parsed.from_greenwich ? `"Reference_Meridian",${degrees(parsed.from_greenwich)}` : '"Greenwich",0';
  const base = `GEOGCS["GCS_${name}",DATUM["D_${name}",${spheroid}${shift}],PRIMEM[${meridian}],UNIT["Degree",0.0174532925199433]]`;
  if (isGeographic) return base;
  if (!Object.hasOwn(METHOD_NAMES, projName) || parsed.lat_ts !== undefined) return undefined;
  const parameters = {
    False_Easting: parsed.x0 / unit,
    False_Northing: parsed.y0 / unit,
    Central_Meridian: degrees(parsed.long0),
    ...((projName === 'lcc' || projName === 'aea') && {
      Standard_Parallel_1: degrees(parsed.lat1),
      Standard_Parallel_2: degrees(parsed.lat2 ?? parsed.lat1),
    }),
    ...(!WITHOUT_SCALE.includes(projName) && { Scale_Factor: parsed.k0 }),
    Latitude_Of_Origin: degrees(parsed.lat0),
  };
  const list = Object.entries(parameters).map(([key, value]) => `PARAMETER["${key}",${value}]`);
  const length = `UNIT["${unit === 1 ? 'Meter' : 'unknown'}",${unit}]`;
  return `PROJCS["Custom",${base},PROJECTION["${METHOD_NAMES[projName]}"],${list.join(',')},${length}]`;
}
