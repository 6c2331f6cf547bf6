import { warn, warnOfItems } from '@meshwright/mesh-data/internal';
import { NONE, type Store } from '@meshwright/triangle-edge/internal';

/** Says what carving took that the caller may have meant to keep. */
export function warnOfLosses(store: Store): void {
  if (store.liveTriangleCount() === 0) {
    const causes = 'the boundary is open or encloses nothing, or a hole point lies inside it';
    warn(store.report.warnings, 'empty-mesh', `Every triangle was removed: ${causes}.${looseEnds(store)}`);
    return;
  }
  warnOfLostSegments(store);
  const points: number[] = [];
  for (let point = 0; point < store.inputCount; point++) {
    const vertex = store.vertexOfPoint[point];
    if (store.edgeFrom[vertex] < 0 && store.pointOfVertex[vertex] === point) points.push(point);
  }
  warnOfItems(
    store.report.warnings,
    'point-outside',
    'Points outside the mesh are unused',
    points,
    (point) => `point ${point}`,
  );
}

function warnOfLostSegments(store: Store): void {
  const { subsegments } = store;
  const lost: number[] = [];
  for (let side = 0; side < subsegments.sideCount; side += 2) {
    if (subsegments.anyEdge(side) >= 0) continue;
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      lost.push(subsegments.sourceOf(use));
    }
  }
  if (lost.length === 0) return;
  const sorted = [...new Set(lost)].sort((a, b) => a - b);
  const lead = 'Segments with the mesh on neither side were left out there';
  warnOfItems(store.report.warnings, 'segment-outside', lead, sorted, (segment) => `segment ${segment}`);
}

/** Where a chain of segments stops, which is where an open boundary leaks. */
function looseEnds(store: Store): string {
  const degrees = new Int32Array(store.inputCount);
  for (const vertex of store.subsegments.segmentEnds) degrees[store.pointOf(vertex)]++;
  const first = degrees.indexOf(1);
  return first < 0 ? '' : ` Segments have a loose end at point ${first}.`;
}
