import { emptyReport, type Edge, firstEdge, next, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from './bounds.js';
import { BUDGET, KEPT_SEGMENT, NOT_CONVERGING, PRECISION, type Reason, REASONS, SHARP_CORNER } from './reasons.js';
import { SharpCorners } from './sharp-corners.js';
import { GOOD, type Workspace } from './workspace.js';

/** Records in the store which triangles miss a bound, and why. */
export function recordUnmet(store: Store, reasonOf: (edge: Edge) => Reason): void {
  const { unmet, unmetTriangles } = (store.report = { ...emptyReport(), warnings: store.report.warnings });
  for (let triangle = 0, index = 0; triangle < store.triangleCount; triangle++) {
    if (!store.isReal(firstEdge(triangle))) continue;
    const reason = reasonOf(firstEdge(triangle));
    if (reason !== 0) {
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
export function judge(
  work: Workspace,
  asked: Bounds,
  conforming: boolean,
  isFinished: boolean,
): (edge: Edge) => Reason {
  const { store, triangle, encroachment } = work;
  const sharpCorners = new SharpCorners(store, work.runs, work.featureSize, asked.minAngle);
  return (edge) => {
    const tag = store.tag(edge);
    if (tag !== GOOD) return tag > 0 ? BUDGET : tag;
    if (asked !== work.bounds) {
      const shortest = triangle.load(edge);
      if (asked.isSkinny(triangle)) return sharpCorners.excuses(shortest) ? SHARP_CORNER : NOT_CONVERGING;
    }
    for (let k = 0; conforming && k < 3; k++, edge = next(edge)) {
      if (!store.isSubsegment(edge) || !encroachment.isEncroached(edge)) continue;
      return encroachment.isKept(~store.link(edge)) ? KEPT_SEGMENT : isFinished ? PRECISION : BUDGET;
    }
    return 0;
  };
}
