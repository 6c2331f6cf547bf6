// A seed is a hole or region point. It claims the area around it, or one of those that touch it.

import { showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import type { Store } from '@meshwright/triangle-edge/internal';
import type { CarvePlan } from './carve-plan.js';
import type { Faces } from './faces.js';
import type { FaceZones } from './fill.js';
import { touchedAreas } from './touched-areas.js';

export interface Claims {
  /** The regions with a point that claim each area, ascending. */
  regionsOfArea: Map<number, number[]>;
  outsideRegions: number[];
}

interface Seed {
  /** Among the holes, or among the regions. */
  index: number;
  position: [number, number];
  touched: number[];
  /** The area that it has taken, if any. */
  claim?: number;
}

/** Removes the areas that holes claim, and tells which ones regions do. */
export function claimAreas(store: Store, faces: Faces, zones: FaceZones, plan: CarvePlan): Claims {
  const claims: Claims = { regionsOfArea: new Map(), outsideRegions: [] };
  const { holes, regions } = locateSeeds(store, faces, plan);
  const isKept = (area: number): boolean => zones[area] !== undefined;
  const claimed = new Set([...holes, ...regions].flatMap(({ touched }) => (touched.length === 1 ? touched : [])));
  const choose = (seed: Seed, candidates: number[], kind: Seed[]): void => {
    if (candidates.length > 1) {
      kind.push(seed);
      const free = candidates.filter((area) => !claimed.has(area));
      if (plan.ambiguousSeeds === 'smallest') seed.claim = faces.smallestOf(free.length > 0 ? free : candidates);
    } else seed.claim = candidates[0];
    if (seed.claim !== undefined) claimed.add(seed.claim);
  };

  // A hole point on the rim of a hole that the outlines make is meant for that hole, so such areas count too.
  const unclearHoles: Seed[] = [];
  const outsideHoles = holes.filter(({ touched }) => !touched.some(isKept));
  for (const hole of holes) {
    if (hole.touched.some(isKept)) {
      choose(
        hole,
        hole.touched.filter((area) => isKept(area) || !faces.isOpen(area)),
        unclearHoles,
      );
    }
  }
  const removed = new Set(holes.map(({ claim }) => claim));
  for (let face = 0; face < faces.count; face++) if (removed.has(faces.areaOf(face))) zones[face] = undefined;

  const unclearRegions: Seed[] = [];
  for (const region of regions) {
    if (!region.touched.some(isKept)) claims.outsideRegions.push(region.index);
    else choose(region, region.touched.filter(isKept), unclearRegions);
    if (region.claim === undefined) continue;
    if (claims.regionsOfArea.has(region.claim)) claims.regionsOfArea.get(region.claim)?.push(region.index);
    else claims.regionsOfArea.set(region.claim, [region.index]);
  }

  const unclear =
    plan.ambiguousSeeds === 'smallest'
      ? 'On the border between areas, so the smallest one that no other point claims was taken'
      : 'Ignored for lying on the border between areas';
  warnOfSeeds(store, 'hole', 'on-segment', unclear, unclearHoles);
  warnOfSeeds(store, 'hole', 'outside', 'Ignored for lying outside the mesh', outsideHoles);
  warnOfSeeds(store, 'region', 'on-segment', unclear, unclearRegions);
  return claims;
}

function locateSeeds(store: Store, faces: Faces, plan: CarvePlan): Record<'holes' | 'regions', Seed[]> {
  const holes = Array.from({ length: plan.holes.length / 2 }, (_, index): Seed => {
    return { index, position: [plan.holes[2 * index], plan.holes[2 * index + 1]], touched: [] };
  });
  const regions = plan.regions.flatMap((region, index): Seed[] =>
    'rings' in region ? [] : [{ index, position: [region.point[0], region.point[1]], touched: [] }],
  );
  const seeds = holes.concat(regions);
  const xy = Float64Array.from(seeds.flatMap(({ position }) => position));
  touchedAreas(store, faces, xy).forEach((touched, seed) => (seeds[seed].touched = touched));
  return { holes, regions };
}

function warnOfSeeds(store: Store, kind: string, problem: string, lead: string, seeds: Seed[]): void {
  const name = ({ index, position }: Seed): string => `${kind} ${index} at ${showPlace(position)}`;
  warnOfItems(store.report.warnings, `${kind}-${problem}`, lead, seeds, name, ({ position }) => position);
}
