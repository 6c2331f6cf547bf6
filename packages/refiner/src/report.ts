import { emptyReport, type Edge, firstEdge, next, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from './bounds.js';
import { REASONS, Tag } from './tags.js';
import { SharpCorners } from './sharp-corners.js';
import type { Workspace } from './workspace.js';

/** Records in the store which triangles miss a bound, and why. */
export function recordUnmet(store: Store, reasonOf: (edge: Edge) => Tag): void {
  const { unmet, unmetTriangles } = (store.report = { ...emptyReport(), warnings: store.report.warnings });
  for (let triangle = 0, index = 0; triangle < store.triangleCount; triangle++) {
    if (!store.isReal(firstEdge(triangle))) continue;
    const reason = reasonOf(firstEdge(triangle));
    if (reason !== Tag.Good) {
      unmet[REASONS[~reason]]++;
      unmetTriangles.push(index);
    }
    index++;
  }
  store.report.met = unmetTriangles.length === 0;
}

/**
 * Judges triangles after refinement. `asked` may have a higher angle than the one that was worked to.
 * Every triangle was inspected when it was made, so its tag tells all else.
 */
export function judge(work: Workspace, asked: Bounds, conforming: boolean, isFinished: boolean): (edge: Edge) => Tag {
  const { store, triangle, encroachment } = work;
  const sharpCorners = new SharpCorners(store, work.runs, work.featureSize, asked.minAngle);
  return (edge) => {
    const tag = store.tag(edge);
    if (tag !== Tag.Good) return tag > 0 ? Tag.Budget : tag;
    if (asked !== work.bounds) {
      triangle.load(edge);
      if (asked.isSkinny(triangle))
        return sharpCorners.excuses(triangle.shortestOf(edge)) ? Tag.SharpCorner : Tag.NotConverging;
    }
    for (let k = 0; conforming && k < 3; k++, edge = next(edge)) {
      if (!store.isSubsegment(edge) || !encroachment.isEncroached(edge)) continue;
      return encroachment.isKept(~store.link(edge)) ? Tag.KeptSegment : isFinished ? Tag.Precision : Tag.Budget;
    }
    return Tag.Good;
  };
}
