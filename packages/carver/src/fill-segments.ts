import type { FillRule } from '@meshwright/mesh-data';
import { NONE, Role, type Side, type Store } from '@meshwright/triangle-edge/internal';
import { type Faces, OUTSIDE } from './faces.js';

/**
 * Whether each area is filled, by a rule on plain segments. They need not all form loops, so the segments that count are
 * those on a way in from outside that crosses the fewest borders. Where such ways disagree, the area is filled.
 */
export function fillBySegments(store: Store, faces: Faces, rule: FillRule): (face: number) => boolean {
  const { subsegments } = store;
  const areaAt = (side: Side): number =>
    faces.isOpen(faces.ofSide(side)) ? OUTSIDE : faces.areaOf(faces.ofSide(side));
  const sidesOf = Array.from({ length: faces.count }, (): Side[] => []);
  for (let side = 0; side < subsegments.sideCount; side++) sidesOf[areaAt(side)].push(side);
  const fills = (winding: number): boolean => (rule === 'evenodd' ? winding % 2 : winding) !== 0;

  const windings = new Map([[OUTSIDE, 0]]);
  for (let front = new Map(windings); front.size > 0;) {
    const further = new Map<number, number>();
    for (const [area, winding] of front) {
      for (const side of sidesOf[area]) {
        const beyond = areaAt(side ^ 1);
        if (!windings.has(beyond) && !fills(further.get(beyond) ?? 0)) {
          further.set(beyond, winding + gainInto(store, side ^ 1));
        }
      }
    }
    for (const [area, winding] of further) windings.set(area, winding);
    front = further;
  }
  return (face) => fills(windings.get(faces.areaOf(face)) ?? 0);
}

function gainInto({ subsegments }: Store, side: Side): number {
  let gain = 0;
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    if (subsegments.segments.role(subsegments.segmentOf(use)) === Role.Given) {
      gain += subsegments.runsAlong(use, side) ? 1 : -1;
    }
  }
  return gain;
}
