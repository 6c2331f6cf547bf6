import proj4 from 'proj4';
import type { CoordinateSystem } from './system.js';
import { type Parsed, writeWkt } from './write-wkt.js';

const DATUM_TERMS = /\s\+(?:datum|towgs84|nadgrids)=\S+/g;
/** Grids cannot be loaded here, so this datum takes the mean shift for the United States. */
const NAD27 = 'North_American_1927';

/** A system from a PROJ string, such as `+proj=utm +zone=33 +datum=WGS84`. */
export function systemOfProjString(definition: string): CoordinateSystem {
  const text = ` ${definition}`;
  const parsed = new proj4.Proj(definition) as unknown as Parsed;
  const isGeographic = /^(?:longlat|latlong|lonlat|latlon)$/.test(parsed.projName);
  const system = {
    name: definition,
    definition,
    isGeographic,
    unit: isGeographic ? undefined : (parsed.to_meter ?? 1),
  };
  const term = (name: string): string | undefined => new RegExp(`\\s\\+${name}=(\\S+)`).exec(text)?.[1];
  if (/[ws]/.test(term('axis') ?? '')) return { ...system, fault: 'an axis points west or south' };
  if (parsed.to_meter === undefined && !/^(?:m|degrees?|)$/.test(term('units') ?? '')) {
    return { ...system, fault: `the unit ${term('units')} is not known` };
  }
  const name = /^nad27$/i.test(term('datum') ?? '')
    ? NAD27
    : (term('datum') ?? `unknown on ${term('ellps') ?? parsed.a}`);
  const shift = term('towgs84') ?? (term('nadgrids') === '@null' ? '0,0,0' : undefined);
  const datum = { name, radius: parsed.a, shift };
  const projection = `${text
    .replace(DATUM_TERMS, '')
    .replace(/\s\+(?:a|b|rf|R|ellps)=\S+/g, '')
    .trim()} ${ellipsoidOf(parsed)}`;
  return { ...system, projection, datum, wkt: writeWkt(parsed, isGeographic, datum) };
}

/** Some of proj4's methods need the flattening itself. */
function ellipsoidOf({ a, b }: Parsed): string {
  return a === b ? `+a=${a} +b=${b}` : `+a=${a} +rf=${a / (a - b)}`;
}
