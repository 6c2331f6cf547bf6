// Which faces are inside, and with which label.

import type { Outline } from '@meshwright/mesh-data';
import { showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import type { Store, Zone } from '@meshwright/triangle-edge/internal';
import type { CarvePlan } from './carve-plan.js';
import { tourCoverage } from './coverage.js';
import { type Faces, OUTSIDE } from './faces.js';
import { fillBySegments } from './fill-segments.js';

/** Each face's zone, or undefined if the face is to be removed. */
export type FaceZones = (Zone | undefined)[];

/** Without outlines or a rule, it eats inward from the hull until segments stop the spread. */
export function fill(
  store: Store,
  faces: Faces,
  { outlines, fillRule }: CarvePlan,
  keepsHull: boolean,
  hasRegionBorders: boolean,
): FaceZones {
  const keepsAll = keepsHull && !hasRegionBorders;
  const keepsEnclosed = keepsHull || outlines.length === 0;
  const hasRule = fillRule && !keepsHull && outlines.length === 0;
  const isEnclosed = hasRule ? fillBySegments(store, faces, fillRule) : (face: number) => !faces.isOpen(face);
  const zones: FaceZones = [];
  for (let face = 0; face < faces.count; face++) {
    const isKept = face !== OUTSIDE && (keepsAll || (keepsEnclosed && isEnclosed(face)));
    zones.push(isKept ? store.zones[0] : undefined);
  }
  if (outlines.length > 0) fillOutlines(store, faces, outlines, zones);
  return zones;
}

/** Labels each face by the last outline that covers it. */
function fillOutlines(store: Store, faces: Faces, outlines: readonly Required<Outline>[], zones: FaceZones): void {
  const coveredFace = new Map<number, number>();
  const isSeen = outlines.map(() => false);
  tourCoverage(store, faces, outlines, (face, covering, entered) => {
    if (covering.length === 0) return;
    const top = covering[covering.length - 1];
    const { label } = outlines[top];
    zones[face] = label === 0 ? store.zones[0] : { label, maxArea: Infinity };
    isSeen[top] = true;
    for (const outline of entered) {
      if (outline !== top && outlines[outline].label !== label) coveredFace.set(outline, face);
    }
  });
  const hidden = [...coveredFace].filter(([outline]) => !isSeen[outline]).sort(([a], [b]) => a - b);
  const place = ([, face]: [number, number]): [number, number] => faces.placeOf(face);
  const name = (item: [number, number]): string => `polygon ${item[0]} at ${showPlace(place(item))}`;
  const lead = 'Later polygons cover these wholly, so no triangle has their label';
  warnOfItems(store.report.warnings, 'hidden-polygon', lead, hidden, name, place);
}
