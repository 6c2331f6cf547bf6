// Made with Natural Earth (public domain), through the world-atlas package.

import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Point } from './positions.js';

type Resolution = '10m' | '50m' | '110m';
type Atlas = Topology<{ countries: GeometryCollection<{ name: string }> }>;

const RADIANS = Math.PI / 180;
const EARTH_RADIUS_KM = 6371;

/** A country as MultiPolygon coordinates in kilometres, the most detailed polygon first. Rings repeat their start. */
export function countryPolygons(name: string, resolution: Resolution = '10m'): Point[][][] {
  const atlas: Atlas = createRequire(import.meta.url)(`world-atlas/countries-${resolution}.json`);
  const country = atlas.objects.countries.geometries.find(
    ({ properties }) => properties && 'name' in properties && properties.name === name,
  );
  if (country?.type !== 'Polygon' && country?.type !== 'MultiPolygon') throw new Error(`No country is named ${name}.`);
  const polygons =
    country.type === 'Polygon'
      ? [feature(atlas, country).geometry.coordinates]
      : feature(atlas, country).geometry.coordinates;
  polygons.sort((a, b) => b[0].length - a[0].length);
  const center = meanOf(polygons[0][0]);
  return polygons.map((rings) => rings.map((ring) => ring.map((position) => project(position, center))));
}

/** The outline of a country's mainland in kilometres, with no point given twice in a row or at the end. */
export function coastline(name: string, resolution: Resolution = '10m'): Point[] {
  const ring = countryPolygons(name, resolution)[0][0];
  return ring.filter(([x, y], i) => i > 0 && (x !== ring[i - 1][0] || y !== ring[i - 1][1]));
}

function meanOf(ring: Point[]): Point {
  return [0, 1].map((axis) => ring.reduce((sum, position) => sum + position[axis], 0) / ring.length);
}

/** The stereographic projection, which keeps angles. */
function project([longitude, latitude]: Point, center: Point): Point {
  const east = (longitude - center[0]) * RADIANS;
  const [sin, cos] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
  const [centerSin, centerCos] = [Math.sin(center[1] * RADIANS), Math.cos(center[1] * RADIANS)];
  const stretch = (2 * EARTH_RADIUS_KM) / (1 + centerSin * sin + centerCos * cos * Math.cos(east));
  return [stretch * cos * Math.sin(east), stretch * (centerCos * sin - centerSin * cos * Math.cos(east))];
}
