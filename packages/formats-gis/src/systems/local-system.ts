import { type Box, centreOf, longitudeNear } from '../box.js';
import { type CoordinateSystem, EQUATORIAL_RADIUS, readSystem, WGS84 } from './system.js';
import type { Convert } from './transform.js';

const DEGREE = Math.PI / 180;
const ZONE_WIDTH = 6;
/** How far a domain may reach from its zone's meridian, in degrees of arc. Lengths are then true within 0.15%. */
const ZONE_REACH = 3.5;
const UTM_LATITUDES = [-80, 84];
/** A short way north, in degrees. */
const STEP = 1e-4;
const ECCENTRICITY_SQUARED = 0.00669438;

/**
 * A projection in metres that keeps angles, for a box of longitudes and latitudes: its UTM zone if it fits one,
 * and else a stereographic projection about its centre.
 */
export async function localSystem(box: Box): Promise<CoordinateSystem> {
  const [west, south, east, north] = box;
  const [middle, latitude] = centreOf(box);
  const zone = Math.floor((longitudeNear(middle, 0) + 180) / ZONE_WIDTH) % 60;
  const meridian = (zone + 0.5) * ZONE_WIDTH - 180;
  const offset = (east - west) / 2 + Math.abs(middle - longitudeNear(meridian, middle));
  const widest = Math.cos(DEGREE * Math.max(0, south, -north));
  if (offset * widest <= ZONE_REACH && south >= UTM_LATITUDES[0] && north <= UTM_LATITUDES[1]) {
    const name = `WGS_1984_UTM_Zone_${zone + 1}${latitude < 0 ? 'S' : 'N'}`;
    const system = await projected(name, 'Transverse_Mercator', [
      500_000,
      latitude < 0 ? 10_000_000 : 0,
      meridian,
      0.9996,
      0,
    ]);
    return { ...system, code: `EPSG:${(latitude < 0 ? 32701 : 32601) + zone}` };
  }
  const isAroundPole = east - west > 180 && south * north > 0;
  const [x, y] = isAroundPole
    ? [0, 90 * Math.sign(latitude)]
    : [Math.round(longitudeNear(middle, 0)), Math.round(latitude)];
  const place = `${Math.abs(y)}${y < 0 ? 'S' : 'N'}_${Math.abs(x)}${x < 0 ? 'W' : 'E'}`;
  return projected(`WGS_1984_Stereographic_at_${place}`, 'Stereographic', [0, 0, x, 1, y]);
}

function projected(name: string, method: string, values: number[]): Promise<CoordinateSystem> {
  const keys = ['False_Easting', 'False_Northing', 'Central_Meridian', 'Scale_Factor', 'Latitude_Of_Origin'];
  const parameters = keys.map((key, i) => `PARAMETER["${key}",${values[i]}]`).join(',');
  return readSystem(`PROJCS["${name}",${WGS84.wkt},PROJECTION["${method}"],${parameters},UNIT["Meter",1.0]]`);
}

/** The largest share by which lengths on the map differ from those on the ground, at the places. */
export function scaleError(places: readonly (readonly number[])[], project: Convert, unit: number): number {
  let worst = 0;
  for (const [longitude, given] of places) {
    const latitude = Math.min(given, 90 - STEP);
    const flattened = 1 - ECCENTRICITY_SQUARED * Math.sin(DEGREE * latitude) ** 2;
    const ground = (EQUATORIAL_RADIUS * (1 - ECCENTRICITY_SQUARED) * DEGREE * STEP) / flattened ** 1.5;
    const [[x0, y0], [x1, y1]] = [project(longitude, latitude), project(longitude, latitude + STEP)];
    worst = Math.max(worst, Math.abs((unit * Math.hypot(x1 - x0, y1 - y0)) / ground - 1));
  }
  return worst;
}
