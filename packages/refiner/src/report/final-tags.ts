// Refinement tags each triangle as it is made. These add what it could not know then.

import { firstEdge, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import type { SharpCorners } from '../features/sharp-corners.js';
import { Tag } from '../loop/tags.js';

/** After falling back on easier angles, tags the triangles that miss those asked for. */
export function tagMisshapen(store: Store, asked: Bounds, sharpCorners: SharpCorners): void {
  const triangle = new Measures(store);
  for (let index = 0; index < store.triangleCount; index++) {
    const edge = firstEdge(index);
    if (store.isFreed(edge) || store.tag(edge) !== Tag.Good) continue;
    triangle.load(edge);
    if (asked.shapeFlawsOf(triangle) === Flaw.None) continue;
    store.setTag(edge, sharpCorners.excuses(triangle.shortestOf(edge), triangle) ? Tag.SharpCorner : Tag.NotConverging);
  }
}

/** Clears the tags of triangles that were only larger than aimed for. */
export function untagWithinBounds(store: Store, bounds: Bounds): void {
  const triangle = new Measures(store);
  for (let index = 0; index < store.triangleCount; index++) {
    const edge = firstEdge(index);
    if (store.isFreed(edge) || store.tag(edge) === Tag.Good) continue;
    triangle.load(edge);
    if (bounds.flawsOf(triangle) === Flaw.None) store.setTag(edge, Tag.Good);
  }
}

/** For a conforming mesh, tags the triangles that still encroach upon a subsegment. */
export function tagEncroaching(store: Store, encroachment: Encroachment, isFinished: boolean): void {
  const otherReason = isFinished ? Tag.Precision : Tag.Budget;
  for (let side = 0; side < store.subsegments.sideCount; side++) {
    const edge = store.subsegments.edge(side);
    if (edge < 0 || store.tag(edge) !== Tag.Good || !encroachment.isEncroached(edge)) continue;
    store.setTag(edge, encroachment.isKept(side) ? Tag.KeptSegment : otherReason);
  }
}
