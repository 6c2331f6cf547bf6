import type { GraphRegion } from '@meshwright/mesh-data';
import { showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import { positionOf, type Store } from '@meshwright/triangle-edge/internal';
import { tourCoverage } from './coverage.js';
import type { Faces } from './faces.js';
import type { FaceZones } from './fill.js';
import type { Claims } from './seeds.js';

/** Gives each face the label and limit of its regions, in their order, and warns of those that have no effect. */
export function applyRegions(
  store: Store,
  faces: Faces,
  zones: FaceZones,
  regions: readonly GraphRegion[],
  { regionsOfArea, outsideRegions }: Claims,
): void {
  if (regions.length === 0) return;
  const isUsed = regions.map((region) => !('rings' in region));
  const figures = regions.map((region) => ({ rings: 'rings' in region ? region.rings : [], fill: 'polygon' as const }));
  tourCoverage(store, faces, figures, (face, covering) => {
    let zone = zones[face];
    if (!zone) return;
    for (const region of covering.concat(regionsOfArea.get(faces.areaOf(face)) ?? []).sort((a, b) => a - b)) {
      zone = { label: regions[region].label ?? zone.label, maxArea: regions[region].maxArea ?? zone.maxArea };
      isUsed[region] = true;
    }
    zones[face] = zone;
  });

  const { warnings } = store.report;
  const place = (region: number): [number, number] | undefined => placeOf(store, regions[region]);
  const name = (region: number): string => {
    const position = place(region);
    return position ? `region ${region} at ${showPlace(position)}` : `region ${region}`;
  };
  const outside = outsideRegions.concat(isUsed.flatMap((used, region) => (used ? [] : region))).sort((a, b) => a - b);
  warnOfItems(warnings, 'region-outside', 'Ignored for lying outside the mesh', outside, name, place);
  const clashes = [...regionsOfArea.values()].flatMap((list) => list.slice(1).map((region, i) => [list[i], region]));
  const lead = 'Where regions share an area, the later one applies';
  warnOfItems(
    warnings,
    'region-overridden',
    lead,
    clashes,
    ([a, b]) => `region ${a} and region ${b}`,
    ([, b]) => place(b),
  );
}

function placeOf(store: Store, region: GraphRegion): [number, number] | undefined {
  if (!('rings' in region)) return [region.point[0], region.point[1]];
  const { segments } = store.subsegments;
  const [start, end] = region.rings[0] ?? [0, 0];
  return start < end && segments.number(start) === start ? positionOf(store, segments.from(start)) : undefined;
}
