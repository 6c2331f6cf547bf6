import {
  type FillRule,
  type GraphRegion,
  MeshError,
  type Outline,
  type PointList,
  type SegmentRange,
} from '@meshwright/mesh-data';
import { checkChoice, checkKeys, checkRegions, isList, readHoles, refuse } from '@meshwright/mesh-data/internal';
import { NONE, Role, type Store } from '@meshwright/triangle-edge/internal';

export interface CarveOptions {
  /** One point in each area to remove. */
  holes?: PointList;
  regions?: readonly GraphRegion[];
  /** Keep the whole hull, apart from `holes`, and put segments on it. */
  convexHull?: boolean;
  /** Keep what these rings enclose by `fillRule`. Other segments then do not affect the fill. */
  rings?: readonly SegmentRange[];
  /** Without outlines, it applies to the segments, if it is given. */
  fillRule?: FillRule;
  /** In place of `rings`: keep each polygon's first ring minus its others, and label it with the polygon's index. */
  polygons?: readonly (readonly SegmentRange[])[];
  /** In place of either: figures that each have their own rule and label, as in a graph's `domain`. */
  outlines?: readonly Outline[];
  /**
   * What a hole or region point does on the border between areas: nothing (the default), or it takes the smallest of
   * them that no other point claims. Either way a warning names it.
   */
  ambiguousSeeds?: 'ignore' | 'smallest';
}

/** Checked options, with their defaults. */
export interface CarvePlan extends Required<Pick<CarveOptions, 'regions' | 'convexHull' | 'ambiguousSeeds'>> {
  holes: Float64Array;
  fillRule: FillRule | undefined;
  outlines: Required<Outline>[];
}

const OPTIONS = ['holes', 'regions', 'convexHull', 'rings', 'fillRule', 'polygons', 'outlines', 'ambiguousSeeds'];
const FILL_RULES = ['evenodd', 'nonzero'];

/** Those options that `mesh` has too. */
export function checkCarveChoices({ convexHull, fillRule, ambiguousSeeds }: CarveOptions): void {
  checkChoice('convexHull', convexHull, [true, false]);
  checkChoice('fillRule', fillRule, FILL_RULES);
  checkChoice('ambiguousSeeds', ambiguousSeeds, ['ignore', 'smallest']);
}

export function readCarvePlan(store: Store, options: CarveOptions): CarvePlan {
  checkKeys(options, 'the options', OPTIONS, 'option');
  checkCarveChoices(options);
  const { holes, regions = [], convexHull = false, ambiguousSeeds = 'ignore' } = options;
  checkRegions(regions, 'rings');
  let checker: RingChecker | undefined;
  const checkRings: RingChecker = (rings, name) => (checker ??= ringChecker(store))(rings, name);
  const outlines = readOutlines(options, checkRings);
  regions.forEach((region, i) => 'rings' in region && checkRings(region.rings, () => `regions[${i}].rings`));
  const holeXy = readHoles(holes);
  return { holes: holeXy, regions, convexHull, outlines, ambiguousSeeds, fillRule: options.fillRule };
}

type RingChecker = (rings: readonly SegmentRange[], name: () => string) => void;

function readOutlines(options: CarveOptions, checkRings: RingChecker): Required<Outline>[] {
  const { rings = [], polygons = [], outlines = [], fillRule = 'evenodd' } = options;
  checkArray(rings, 'rings');
  checkArray(polygons, 'polygons');
  checkArray(outlines, 'outlines');
  if (+(rings.length > 0) + +(polygons.length > 0) + +(outlines.length > 0) > 1) {
    const [one, other] = (['rings', 'polygons', 'outlines'] as const).filter((name) => options[name]?.length);
    throw new MeshError('invalid-input', `Both ${one} and ${other} are given; give the outlines as one or the other.`);
  }
  if (rings.length > 0) {
    checkRings(rings, () => 'rings');
    return [{ rings, fill: fillRule, label: 0 }];
  }
  if (polygons.length > 0) {
    return polygons.map((polygon, label) => {
      checkRings(polygon, () => `polygons[${label}]`);
      return { rings: polygon, fill: 'polygon', label };
    });
  }
  return outlines.map((outline, i) => {
    checkRings(outline?.rings, () => `outlines[${i}].rings`);
    const { fill = fillRule, label } = outline;
    if (fill !== 'polygon' && !FILL_RULES.includes(fill)) {
      checkChoice(`outlines[${i}].fill`, fill, [...FILL_RULES, 'polygon']);
    }
    if (!Number.isFinite(label)) refuse('invalid-input', `outlines[${i}].label`, label, 'a finite number');
    return { rings: outline.rings, fill, label };
  });
}

function checkArray(list: unknown, name: string): void {
  if (!Array.isArray(list)) refuse('invalid-input', name, list, 'an array');
}

/** Each range must be a closed chain of segments that no other ring has. */
function ringChecker(store: Store): RingChecker {
  const { segments } = store.subsegments;
  const count = segments.numbered;
  const rowOf = new Array<number>(count).fill(NONE);
  for (let row = 0; row < segments.count; row++) {
    if (segments.role(row) !== Role.Removed) rowOf[segments.number(row)] = row;
  }
  const isTaken = new Array<boolean>(count);
  return (rings, nameOfList) => {
    if (!Array.isArray(rings)) refuse('invalid-input', nameOfList(), rings, 'an array of ranges');
    if (store.liveTriangleCount() === 0) return;
    for (let ring = 0; ring < rings.length; ring++) {
      const name = (): string => `${nameOfList()}[${ring}]`;
      if (!isList(rings[ring])) refuse('invalid-input', name(), rings[ring], 'an array');
      const [start, end] = [rings[ring][0], rings[ring][1]];
      if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > count) {
        throw new MeshError('invalid-index', `${name()} must be [start, end] within the ${count} segments.`);
      }
      for (let number = start; number < end; number++) {
        const following = number + 1 < end ? number + 1 : start;
        if (isTaken[number]) {
          throw new MeshError('invalid-input', `${name()} shares segment ${number} with another ring.`);
        }
        isTaken[number] = true;
        if ((rowOf[number] | rowOf[following]) >= 0 && segments.to(rowOf[number]) === segments.from(rowOf[following])) {
          continue;
        }
        throw new MeshError(
          'invalid-input',
          `${name()} is open: segment ${following} must start where ${number} ends.`,
        );
      }
    }
  };
}
