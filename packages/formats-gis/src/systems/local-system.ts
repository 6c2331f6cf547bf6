import { type Box, centreOf, longitudeNear } from '../box.js';
import { type CoordinateSystem, EQUATORIAL_RADIUS, readSystem, WGS84 } from './system.js';
import type { Convert } from './transform.js';
import { meridianOf, UTM } from './utm.js';

const DEGREE = Math.PI / 180;
/** The EPSG code of a zone on WGS 84 is its number plus this. */
const UTM_CODES = { north: 32600, south: 32700 };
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
  const zone = 1 + (Math.floor((longitudeNear(middle, 0) + 180) / UTM.zoneWidth) % UTM.zoneCount);
  const meridian = meridianOf(zone);
  const offset = (east - west) / 2 + Math.abs(middle - longitudeNear(meridian, middle));
  const widest = Math.cos(DEGREE * Math.max(0, south, -north));
  if (offset * widest <= ZONE_REACH && south >= UTM_LATITUDES[0] && north <= UTM_LATITUDES[1]) {
    const isSouth = latitude < 0;
    const system = await projected(`WGS_1984_UTM_Zone_${zone}${isSouth ? 'S' : 'N'}`, 'Transverse_Mercator', {
      False_Easting: UTM.falseEasting,
      False_Northing: isSouth ? UTM.southernFalseNorthing : 0,
      Central_Meridian: meridian,
      Scale_Factor: UTM.scale,
      Latitude_Of_Origin: 0,
    });
    return { ...system, code: `EPSG:${(isSouth ? UTM_CODES.south : UTM_CODES.north) + zone}` };
  }
  const isAroundPole = east - west > 180 && south * north > 0;
  const [x, y] = isAroundPole
    ? [0, 90 * Math.sign(latitude)]
    : [Math.round(longitudeNear(middle, 0)), Math.round(latitude)];
  const place = `${Math.abs(y)}${y < 0 ? 'S' : 'N'}_${Math.abs(x)}${x < 0 ? 'W' : 'E'}`;
  return projected(`WGS_1984_Stereographic_at_${place}`, 'Stereographic', {
    False_Easting: 0,
    False_Northing: 0,
    Central_Meridian: x,
    Scale_Factor: 1,
    Latitude_Of_Origin: y,
  });
}

function projected(name: string, method: string, values: Record<string, number>): Promise<CoordinateSystem> {
  const parameters = Object.entries(values)
    .map(([key, value]) => `PARAMETER["${key}",${value}]`)
    .join(',');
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
