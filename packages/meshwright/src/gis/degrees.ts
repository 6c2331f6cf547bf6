import type { ParsedInput } from '@meshwright/formats';
import { type Box, boxOf, extentOf, FULL_TURN, systemName } from '@meshwright/formats-gis/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import { checkKeys, INPUT_FIELDS, readPoints } from '@meshwright/mesh-data/internal';
import type { MeshOptions } from '../mesh.js';
import { jumpsAntimeridian } from './crop.js';
import type { Line } from './features.js';

/** A degree of latitude this many times as long as one of longitude turns 30° into 24°. That is from 40° north. */
const BAD_STRETCH = 1.3;
/** A drawing in small units could pass for degrees. It seldom lies away from its origin, or is as small as a country. */
const WIDEST_GUESS = 60;
/** The geographic systems that GeoJSON files name. Any other name is taken for a projected one. */
const GEOGRAPHIC_NAME = /CRS:?(?:84|83|27)$|\b4[0-3]\d\d$/;
/** Cells of a global raster, and rounding, reach a little past the ends. */
const LONGITUDE_SLACK = 1;
const MOST_LATITUDE = 90.001;
const REMEDY = 'To mesh in metres, set `project` to auto.';

export function fitsDegrees([minX, minY, maxX, maxY]: Box): boolean {
  const fitsLongitudes = minX >= -FULL_TURN / 2 - LONGITUDE_SLACK && maxX <= FULL_TURN + LONGITUDE_SLACK;
  return fitsLongitudes && minY >= -MOST_LATITUDE && maxY <= MOST_LATITUDE;
}

/** Warns if geometry from a reader seems to be in longitudes and latitudes, and the options do not suit that. */
export function degreeWarnings(
  { input, crs }: Pick<ParsedInput, 'input' | 'crs'>,
  options: MeshOptions = {},
): MeshWarning[] {
  checkKeys(input, 'the input', INPUT_FIELDS, 'field');
  const name = crs && systemName(crs);
  if (name && !GEOGRAPHIC_NAME.test(name)) return [];
  const lists = [input.points ?? [], ...(input.rings ?? []), ...(input.polygons ?? []).flat()].map((list) => {
    const { xy } = readPoints([list], () => 'A list of positions');
    return Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
  });
  return warnOfDegrees(boxOf(lists.flat()), lists.slice(1), Boolean(name), options);
}

/** `isStated` says that the coordinates are known to be degrees, and need not look like them. */
export function warnOfDegrees(box: Box, rings: Line[], isStated: boolean, options: MeshOptions): MeshWarning[] {
  const [minX, minY, maxX, maxY] = box;
  if (!fitsDegrees(box) || !(extentOf(box) > 0)) return [];
  const lead = `The coordinates ${isStated ? 'are' : 'look like'} degrees`;
  const warning = (cause: string): MeshWarning[] => [{ code: 'degrees', message: `${lead}, ${cause}. ${REMEDY}` }];
  const startsAtOrigin = minX === 0 || minY === 0 || (minX < 0 && maxX > 0 && minY < 0 && maxY > 0);
  if (!isStated && startsAtOrigin && (minX === minY || extentOf(box) > WIDEST_GUESS)) return [];

  if (rings.some(jumpsAntimeridian)) {
    return warning('and an outline that crosses the antimeridian was meshed the long way round');
  }
  const { size, maxEdgeLength, maxArea, tolerance, simplify, minAngle, maxAngle } = options;
  const lengths = { size, maxEdgeLength, tolerance, simplify, maxArea: Math.sqrt(Number(maxArea)) };
  const huge = Object.entries(lengths).find(
    ([, length]) => Number.isFinite(length) && Number(length) > Math.max(1, extentOf(box)),
  );
  if (huge) return warning(`so \`${huge[0]}\` is in degrees too, and larger than the whole domain`);

  const stretch = 1 / Math.cos(((minY + maxY) / 2) * (Math.PI / 180));
  const isPlausible = isStated || (!startsAtOrigin && maxY - minY <= WIDEST_GUESS);
  if (!(minAngle || maxAngle || size) || stretch < BAD_STRETCH || !isPlausible) return [];
  return warning(
    `so on the ground the triangles are ${stretch.toFixed(1)} times as narrow from east to west as they seem`,
  );
}
