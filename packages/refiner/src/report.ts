import { firstEdge, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from './bounds.js';
import { REASONS, Tag } from './tags.js';
import { SharpCorners } from './sharp-corners.js';
import type { Workspace } from './workspace.js';

/** Records in the store which triangles miss a bound, and why. Each was inspected when it was made, so its tag tells. */
export function recordUnmet(store: Store): void {
  const { unmet, unmetTriangles } = store.report;
  for (let triangle = 0, index = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    if (store.isFreed(edge)) continue;
    const tag = store.tag(edge);
    if (tag !== Tag.Good) {
      unmet[REASONS[~(tag > 0 ? Tag.Budget : tag)]]++;
      unmetTriangles.push(index);
    }
    index++;
  }
  store.report.met = unmetTriangles.length === 0;
}

/** After falling back on a lower angle, tags the triangles that miss the one asked for. */
export function tagSkinny({ store, triangle, runs, featureSize }: Workspace, asked: Bounds): void {
  const sharpCorners = new SharpCorners(store, runs, featureSize, asked.minAngle);
  for (let index = 0; index < store.triangleCount; index++) {
    const edge = firstEdge(index);
    if (store.isFreed(edge) || store.tag(edge) !== Tag.Good) continue;
    triangle.load(edge);
    if (!asked.isSkinny(triangle)) continue;
    store.setTag(edge, sharpCorners.excuses(triangle.shortestOf(edge)) ? Tag.SharpCorner : Tag.NotConverging);
  }
}

/** For a conforming mesh, tags the triangles that still encroach upon a subsegment. */
export function tagEncroaching({ store, encroachment }: Workspace, isFinished: boolean): void {
  for (let side = 0; side < store.subsegments.sideCount; side++) {
    const edge = store.subsegments.edge(side);
    if (edge < 0 || store.tag(edge) !== Tag.Good || !encroachment.isEncroached(edge)) continue;
    store.setTag(edge, encroachment.isKept(side) ? Tag.KeptSegment : isFinished ? Tag.Precision : Tag.Budget);
  }
}
