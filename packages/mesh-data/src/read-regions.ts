import { NO_FLOATS } from './arrays.js';
import { checkKeys, isList, refuse } from './checks.js';
import { MeshError } from './mesh-error.js';
import type { PointList, Region } from './mesh-input.js';
import { isCoordinate, readPoints, refuseCoordinate } from './read-points.js';

/** Each region has a point or else, under the key `areaKey`, a list of rings, which the caller checks. */
export function checkRegions(regions: unknown, areaKey: 'polygon' | 'rings'): void {
  if (!Array.isArray(regions)) refuse('invalid-input', 'regions', regions, 'an array');
  for (let i = 0; i < regions.length; i++) {
    const name = `regions[${i}]`;
    checkKeys(regions[i], name, ['point', areaKey, 'label', 'maxArea'], 'field');
    const { point, label = 0, maxArea = Infinity } = regions[i] as Region;
    const area: unknown = regions[i][areaKey];
    if (area === undefined) checkPosition(point, `${name}.point`);
    else if (point !== undefined) {
      throw new MeshError('invalid-input', `${name} has both point and ${areaKey}; give one.`);
    } else if (!Array.isArray(area)) refuse('invalid-input', `${name}.${areaKey}`, area, 'an array of rings');
    if (!Number.isFinite(label)) refuse('invalid-input', `${name}.label`, label, 'a finite number');
    if (typeof maxArea !== 'number' || !(maxArea > 0)) refuse('invalid-input', `${name}.maxArea`, maxArea, 'above 0');
  }
}

export function checkPosition(position: unknown, name: string): void {
  if (!isList(position) || position.length < 2) refuse('invalid-input', name, position, '[x, y]');
  for (const k of [0, 1]) if (!isCoordinate(position[k])) refuseCoordinate(`${name}[${k}]`, position[k]);
}

/** One point in each area to remove. */
export function readHoles(holes: PointList | undefined): Float64Array {
  if (holes === undefined || holes?.length === 0) return NO_FLOATS;
  const first: unknown = holes?.[0];
  if (isList(first) && isList(first[0])) {
    const remedy = "give a point inside each hole, or put the holes' outlines in `rings` or `polygons`";
    throw new MeshError('invalid-coordinate', `holes[0] is a ring, but holes takes points; ${remedy}.`);
  }
  return readPoints([holes], () => 'holes').xy;
}
