import { showPlace, warn, warnOfItems } from '@meshwright/mesh-data/internal';
import {
  exists,
  Kind,
  kindOf,
  NONE,
  type PointId,
  positionOf,
  Role,
  type Segment,
  type Store,
} from '@meshwright/triangle-edge/internal';

/** Says what carving took that the caller may have meant to keep. */
export function warnOfLosses(store: Store): void {
  const lost = lostSegments(store);
  if (store.liveTriangleCount() === 0) return warnOfEmptyMesh(store);
  if (lost.length > 0) warnOfLostSegments(store, lost);
  warnOfLostPoints(store);
}

function warnOfLostSegments(store: Store, lost: Segment[]): void {
  const { segments } = store.subsegments;
  const { warnings } = store.report;
  const bySource = new Map(
    lost.filter((one) => segments.role(one) === Role.Given).map((one) => [segments.source(one), one]),
  );
  warnOfItems(
    warnings,
    'segment-outside',
    'Segments with the mesh on neither side were left out there',
    [...bySource].filter(([source]) => source >= 0).sort(([a], [b]) => a - b),
    ([source]) => `segment ${source}`,
    ([, segment]) => lostEndOf(store, segment),
  );
}

function warnOfLostPoints(store: Store): void {
  const { warnings } = store.report;
  const points: PointId[] = [];
  for (let point = 0; point < store.vertexCount; point++) {
    const vertex = store.vertexOf(point);
    if (store.edgeFrom[vertex] !== NONE || store.pointOf(vertex) !== point) continue;
    if (exists(store, vertex) && kindOf(store, vertex) !== Kind.OfRegion) points.push(point);
  }
  const place = (point: PointId): [number, number] => positionOf(store, store.vertexOf(point));
  warnOfItems(
    warnings,
    'point-outside',
    'Points outside the mesh are unused',
    points,
    (point) => `point ${point}`,
    place,
  );
}

function lostSegments(store: Store): Segment[] {
  const { subsegments } = store;
  const lost: Segment[] = [];
  for (let side = 0; side < subsegments.sideCount; side += 2) {
    if (subsegments.anyEdge(side) === NONE) for (const segment of subsegments.segmentsAlong(side)) lost.push(segment);
  }
  store.hasLostSegments = lost.length > 0;
  return lost;
}

/** An end that is outside the mesh, or else the middle. */
function lostEndOf(store: Store, segment: Segment): [number, number] {
  const { segments } = store.subsegments;
  const [from, to] = [segments.from(segment), segments.to(segment)];
  const unused = [from, to].find((vertex) => store.edgeFrom[vertex] === NONE);
  return positionOf(store, unused ?? store.spare.placeBetween(from, to, 0.5));
}

/** Where a chain of segments stops is where an open boundary leaks. */
function warnOfEmptyMesh(store: Store): void {
  const { segments } = store.subsegments;
  const degrees = new Int32Array(store.vertexCount);
  for (let segment = 0; segment < segments.count; segment++) {
    if (segments.role(segment) === Role.Removed) continue;
    degrees[store.pointOf(segments.from(segment))]++;
    degrees[store.pointOf(segments.to(segment))]++;
  }
  const end = degrees.indexOf(1);
  const where = end < 0 ? [] : [positionOf(store, store.vertexOf(end))];
  const causes = 'the boundary is open or encloses nothing, or a hole point lies inside it';
  const looseEnd = end < 0 ? '' : ` Segments have a loose end at point ${end}, ${showPlace(where[0])}.`;
  warn(store.report.warnings, 'empty-mesh', `Every triangle was removed: ${causes}.${looseEnd}`, where);
}
