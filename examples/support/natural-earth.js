// Made with Natural Earth (public domain), through the world-atlas package.

import { createRequire } from 'node:module';
import { feature } from 'topojson-client';

const KM_PER_DEGREE = 111.2;

/**
 * Countries as a GeoJSON FeatureCollection of MultiPolygons. Angles mean little in degrees of longitude, so the
 * coordinates are projected to kilometres, true to shape at the given latitude.
 */
export function loadCountries(names, { resolution, latitude }) {
  const atlas = createRequire(import.meta.url)(`world-atlas/countries-${resolution}.json`);
  const shrink = Math.cos((latitude * Math.PI) / 180);
  const project = ([east, north]) => [KM_PER_DEGREE * shrink * east, KM_PER_DEGREE * north];

  const features = names.map((name) => {
    const country = atlas.objects.countries.geometries.find(({ properties }) => properties.name === name);
    const { type, coordinates } = feature(atlas, country).geometry;
    const polygons = type === 'Polygon' ? [coordinates] : coordinates;
    const projected = polygons.map((rings) => rings.map((ring) => ring.map(project)));
    return { type: 'Feature', properties: { name }, geometry: { type: 'MultiPolygon', coordinates: projected } };
  });
  return { type: 'FeatureCollection', features };
}
