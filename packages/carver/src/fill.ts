// Which faces are inside. Each rule gives every face a label, or REMOVED.

import type { FillRule, SegmentRange } from '@meshwright/mesh-data';
import { NONE, type Store } from '@meshwright/triangle-edge/internal';
import { type Faces, OUTSIDE } from './faces.js';

export const REMOVED = -1;

/** Eats inward from the hull until segments stop the spread. */
export function fillEnclosed(store: Store, faces: Faces): number[] {
  const labels = new Array<number>(faces.count).fill(0);
  const { subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    if (subsegments.firstUse(side) === NONE) labels[faces.ofSide(side)] = REMOVED;
  }
  labels[OUTSIDE] = REMOVED;
  return labels;
}

export function fillRings(store: Store, faces: Faces, rings: readonly SegmentRange[], rule: FillRule): number[] {
  const labels = new Array<number>(faces.count).fill(REMOVED);
  let winding = 0;
  faces.tour(
    ringCrosser(store, rings, (_, change) => (winding += change)),
    (face) => (labels[face] = (rule === 'evenodd' ? winding % 2 : winding) === 0 ? REMOVED : 0),
  );
  return labels;
}

/** Labels each face with the last polygon that covers it. A ring's own inside is taken by the even-odd rule. */
export function fillPolygons(store: Store, faces: Faces, polygons: readonly (readonly SegmentRange[])[]): number[] {
  const labels = new Array<number>(faces.count).fill(REMOVED);
  const polygonOf = polygons.flatMap((rings, polygon) => rings.map(() => polygon));
  // Per polygon, how many rings say no: the outer one from outside it, the others from inside.
  const objections = polygons.map(() => 1);
  const objects = polygons.flatMap((rings) => rings.map((_, ring) => ring === 0));
  const covering: number[] = [];
  const crossRing = (ring: number): void => {
    const polygon = polygonOf[ring];
    const wasCovering = objections[polygon] === 0;
    objects[ring] = !objects[ring];
    objections[polygon] += objects[ring] ? 1 : -1;
    if (wasCovering) covering.splice(rank(covering, polygon), 1);
    else if (objections[polygon] === 0) covering.splice(rank(covering, polygon), 0, polygon);
  };
  faces.tour(ringCrosser(store, polygons.flat(), crossRing), (face) => (labels[face] = covering.at(-1) ?? REMOVED));
  return labels;
}

/** Turns a step over a subsegment into a call for each ring along it, with the change in winding number. */
function ringCrosser(
  { subsegments }: Store,
  rings: readonly SegmentRange[],
  crossRing: (ring: number, change: number) => void,
): (side: number) => void {
  const ringOf = new Array<number>(subsegments.segmentCount).fill(NONE);
  rings.forEach(([start, end], ring) => ringOf.fill(ring, start, end));
  return (side) => {
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      const ring = ringOf[subsegments.sourceOf(use)];
      if (ring !== NONE) crossRing(ring, subsegments.runsAlong(use, side) ? -1 : 1);
    }
  };
}

/** How many of the ascending values are below this one. */
function rank(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
