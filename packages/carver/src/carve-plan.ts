import { MeshError, type PointList, type Region } from '@meshwright/mesh-data';
import {
  checkChoice,
  checkKeys,
  checkList,
  float64s,
  isCoordinate,
  isList,
  readPoints,
  refuse,
  refuseCoordinate,
} from '@meshwright/mesh-data/internal';
import { type Store } from '@meshwright/triangle-edge/internal';
import type { FillRule, SegmentRange } from '@meshwright/mesh-data';

export interface CarveOptions {
  /** One point in each area to remove. */
  holes?: PointList;
  regions?: readonly Region[];
  /** Keep the whole hull, apart from `holes`, and put segments on it. */
  convexHull?: boolean;
  /** Keep what these rings enclose by `fillRule`. Other segments then do not affect the fill. */
  rings?: readonly SegmentRange[];
  fillRule?: FillRule;
  /** In place of `rings`: keep each polygon's first ring minus its others, and label it with the polygon's index. */
  polygons?: readonly (readonly SegmentRange[])[];
}

/** Checked options, with their defaults. */
export interface CarvePlan extends Required<Omit<CarveOptions, 'holes'>> {
  holes: Float64Array;
}

export const CARVE_OPTIONS = ['holes', 'regions', 'convexHull', 'rings', 'fillRule', 'polygons'];

export function readCarvePlan(options: CarveOptions): CarvePlan {
  const { holes, regions = [], convexHull = false, rings = [], fillRule = 'evenodd', polygons = [] } = options;
  checkChoice('convexHull', convexHull, [true, false]);
  checkChoice('fillRule', fillRule, ['evenodd', 'nonzero']);
  for (const [name, list] of [
    ['regions', regions],
    ['rings', rings],
    ['polygons', polygons],
  ] as const) {
    if (!Array.isArray(list)) refuse('invalid-input', name, list, 'an array');
  }
  if (rings.length > 0 && polygons.length > 0) {
    throw new MeshError('invalid-input', 'Both rings and polygons are given; give the outlines as one or the other.');
  }
  for (let i = 0; i < regions.length; i++) checkRegion(regions[i], `regions[${i}]`);
  const holeXy = holes === undefined ? float64s(0) : readPoints([holes], () => 'holes').xy;
  return { holes: holeXy, regions, convexHull, rings, fillRule, polygons };
}

function checkRegion(region: Region, name: string): void {
  checkKeys(region, name, ['point', 'label', 'maxArea'], 'field');
  const { point, label = 0, maxArea = Infinity } = region;
  if (!isList(point) || point.length < 2) refuse('invalid-input', `${name}.point`, point, '[x, y]');
  for (const k of [0, 1]) if (!isCoordinate(point[k])) refuseCoordinate(`${name}.point[${k}]`, point[k]);
  if (!Number.isFinite(label)) refuse('invalid-input', `${name}.label`, label, 'a finite number');
  if (typeof maxArea !== 'number' || !(maxArea > 0)) refuse('invalid-input', `${name}.maxArea`, maxArea, 'above 0');
}

/** Each range must be a closed chain of segments that no other ring has. */
export function checkRanges({ subsegments }: Store, { rings, polygons }: CarvePlan): void {
  const ends = subsegments.segmentEnds;
  const isTaken = new Uint8Array(ends.length / 2);
  const check = (range: SegmentRange, name: string): void => {
    checkList(range, name);
    const [start, end] = [range[0], range[1]];
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > isTaken.length) {
      throw new MeshError('invalid-index', `${name} must be [start, end] within the ${isTaken.length} segments.`);
    }
    for (let segment = start; segment < end; segment++) {
      const following = segment + 1 < end ? segment + 1 : start;
      if (isTaken[segment]++)
        throw new MeshError('invalid-input', `${name} shares segment ${segment} with another ring.`);
      if (ends[2 * segment + 1] === ends[2 * following]) continue;
      throw new MeshError('invalid-input', `${name} is open: segment ${following} must start where ${segment} ends.`);
    }
  };
  for (let i = 0; i < rings.length; i++) check(rings[i], `rings[${i}]`);
  for (let i = 0; i < polygons.length; i++) {
    if (!Array.isArray(polygons[i])) refuse('invalid-input', `polygons[${i}]`, polygons[i], 'an array of ranges');
    for (let k = 0; k < polygons[i].length; k++) check(polygons[i][k], `polygons[${i}][${k}]`);
  }
}
