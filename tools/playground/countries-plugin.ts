// Made with Natural Earth (public domain), through the world-atlas package.

import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Plugin } from 'vite';

type Atlas = Topology<{ countries: GeometryCollection<{ name: string }> }>;

const MODULE = 'virtual:countries';
const EARTH_RADIUS = 6_378_137;
const ALPINE_COUNTRIES = ['Switzerland', 'Austria', 'Italy', 'Slovenia', 'Germany', 'Czechia', 'Hungary', 'Croatia'];

/** Cuts the sample outlines out of the atlas at build time, so that the page need not load megabytes of it. */
export function countries(): Plugin {
  return {
    name: 'countries',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const outlines = {
        iceland: polygonsOf('Iceland', '50m').flatMap(withoutClosingPoints),
        greece: polygonsOf('Greece', '10m').flatMap(withoutClosingPoints),
        alps: ALPINE_COUNTRIES.map((name) => polygonsOf(name, '50m').sort((a, b) => b[0].length - a[0].length)[0]),
      };
      return `export default ${JSON.stringify(outlines)};`;
    },
  };
}

function polygonsOf(name: string, resolution: string): number[][][][] {
  const atlas: Atlas = createRequire(import.meta.url)(`world-atlas/countries-${resolution}.json`);
  const country = feature(atlas, atlas.objects.countries).features.find(({ properties }) => properties.name === name);
  const shape = country?.geometry;
  if (shape?.type !== 'Polygon' && shape?.type !== 'MultiPolygon') throw new Error(`The atlas has no ${name}.`);
  const polygons = shape.type === 'Polygon' ? [shape.coordinates] : shape.coordinates;
  return polygons.map((rings) => rings.map((ring) => ring.map(webMercator)));
}

/** In whole metres. The projection keeps angles. */
function webMercator([longitude, latitude]: number[]): number[] {
  const radians = Math.PI / 180;
  return [longitude * radians, Math.asinh(Math.tan(latitude * radians))].map((arc) => Math.round(EARTH_RADIUS * arc));
}

/** A point given twice would have two handles in the editor. */
function withoutClosingPoints(rings: number[][][]): number[][][] {
  return rings.map((ring) => ring.filter(([x, y], i) => i > 0 && (x !== ring[i - 1][0] || y !== ring[i - 1][1])));
}
