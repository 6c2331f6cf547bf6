import { findByCode } from './registry.js';

export interface Datum {
  name: string;
  /** The EPSG code of a geographic system on it. */
  code?: string;
  /** Of the equator, in metres. */
  radius: number;
  /** The three or seven parameters that lead to WGS 84, if the definition has them. */
  shift?: string;
}

export interface CoordinateSystem {
  name: string;
  definition: string;
  /** Such as "EPSG:32617". */
  code?: string;
  /** For a .prj file. */
  wkt?: string;
  isGeographic: boolean;
  /** The length of a projected system's unit, in metres. */
  unit?: number;
  /** A PROJ string that says nothing of the datum. Without it, nothing can be converted from or to the system. */
  projection?: string;
  datum?: Datum;
  /** Why there is no projection. */
  fault?: string;
}

/** Of WGS 84 and GRS 80, in metres. */
export const EQUATORIAL_RADIUS = 6378137;

const WGS84_WKT =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],' +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

export const WGS84: CoordinateSystem = {
  name: 'WGS 84',
  definition: WGS84_WKT,
  code: 'EPSG:4326',
  wkt: WGS84_WKT,
  isGeographic: true,
  projection: '+proj=longlat +a=6378137 +rf=298.257223563 +pm=0',
  datum: { name: 'D_WGS_1984', radius: EQUATORIAL_RADIUS },
};

/** "EPSG:5070", "5070", "EPSG:5070+5703" with its heights, and the OGC's URNs and URLs. */
const CODE = /^(?:(?:urn:\S*:|https?:\S*\/|\+init=)?(?:epsg|esri)[:/](?:[\d.]*[:/])?)?\s*(\d+)(?:\+\d+)?$/i;
const WKT_1 = /^(?:PROJCS|GEOGCS|COMPD_CS|LOCAL_CS)\s*\[/;
const WKT_2_CODE = /\bID\["(?:EPSG|ESRI)",\s*"?(\d+)"?[^\]]*\]\s*\]$/;
/** Codes that are in use, but not in the list. */
const ALIASES: Record<number, number> = { 900913: 3857, 3785: 3857, 4979: 4326 };

/** Reads a code, WKT or a PROJ string. A system that cannot be converted still has a name, and says why. */
export async function readSystem(text: string): Promise<CoordinateSystem> {
  const definition = text.trim();
  const unknown = (fault: string): CoordinateSystem => ({
    name: shortened(definition),
    definition,
    isGeographic: false,
    fault,
  });
  const digits = (CODE.exec(definition) ?? WKT_2_CODE.exec(definition))?.[1];
  const code = ALIASES[Number(digits)] ?? Number(digits);
  if (code === 4326 || /(?:^|[:/])(?:CRS:?84h?|WGS ?84)$/i.test(definition)) return WGS84;
  try {
    if (digits !== undefined) return (await systemOfCode(code)) ?? unknown('the code is not in the list');
    if (definition.startsWith('+')) return (await import('./read-proj-string.js')).systemOfProjString(definition);
    if (WKT_1.test(definition)) return (await import('./read-wkt.js')).systemOfWkt(definition);
  } catch {
    return unknown('the definition is damaged, or names an unknown projection');
  }
  return unknown('it is neither a code, a PROJ string, nor WKT as gdalsrsinfo -o wkt_esri prints it');
}

async function systemOfCode(code: number): Promise<CoordinateSystem | undefined> {
  const entry = await findByCode(code);
  if (!entry) return undefined;
  const { systemOfWkt } = await import('./read-wkt.js');
  return { ...systemOfWkt(entry.wkt), code: `${entry.authority.toUpperCase()}:${entry.latestWkid}` };
}

function shortened(definition: string): string {
  return JSON.stringify(/^\w+\["([^"]{1,80})"/.exec(definition)?.[1] ?? definition.slice(0, 60));
}
