import { MeshError, type SegmentList } from '@meshwright/mesh-data';
import { readIndices } from '@meshwright/mesh-data/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import {
  ADDED,
  checkPoint,
  cutOut,
  dropLeftovers,
  edgeBetween,
  NONE,
  otherEnd,
  Role,
  type Segment,
  type Store,
  storeToEdit,
  subsegmentsAt,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { ensureDelaunay } from '../ensure-delaunay.js';
import { liesOnPiece } from '../segments/rounding.js';
import { isNearerTo } from '../vertex-predicates.js';
import { whole } from './editor.js';
import { lift, segmentsEndingAt } from './lift.js';
import { dropIdleCrossings } from './take-out.js';

/**
 * Removes one segment for each pair of point ids, with the crossings that it caused. A pair that is not the ends of a
 * segment may be any two points along segments in a straight line: all that runs between them is removed.
 */
export function removeSegments(triangulation: Triangulation, segments: SegmentList): void {
  const store = storeToEdit(triangulation);
  const ends = readIndices(segments, 'segments', 2, store.vertexCount);
  const leaving = new Set<Segment>();
  const stretches: Vertex[][] = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [a, b] = [ends[i], ends[i + 1]].map((point) => checkPoint(store, point, `An end of segment ${i / 2}`));
    const segment = latestBetween(store, a, b, leaving);
    if (segment === undefined) stretches.push(stretchBetween(store, a, b));
    else leaving.add(segment);
  }
  ensureDelaunay(store);
  whole(store, () => {
    const table = store.subsegments.segments;
    const passed = new Set<Vertex>();
    const remove = (segment: Segment): void => {
      lift(store, segment, table.from(segment), passed);
      table.setRole(segment, Role.Removed);
    };
    leaving.forEach(remove);
    for (const stretch of stretches) removeAlong(store, stretch, remove);
    dropIdleCrossings(store, passed);
  });
  dropLeftovers(store);
}

function latestBetween(store: Store, a: Vertex, b: Vertex, taken: Set<Segment>): Segment | undefined {
  const { segments } = store.subsegments;
  let latest: Segment | undefined;
  for (const segment of segmentsEndingAt(store, a)) {
    if (segments.from(segment) + segments.to(segment) - a !== b || taken.has(segment)) continue;
    if (latest === undefined || segments.number(segment) > segments.number(latest)) latest = segment;
  }
  return latest;
}

/** The vertices from a to b along segments. */
function stretchBetween(store: Store, a: Vertex, b: Vertex): Vertex[] {
  const line = { from: a, to: b, segment: ADDED };
  const stretch = [a];
  for (let at = a; at !== b || stretch.length === 1; stretch.push(at)) {
    const from = at;
    const onward = subsegmentsAt(store, from)
      .filter((edge) => store.subsegments.segmentsAlong(~store.link(edge)).length > 0)
      .map((edge) => otherEnd(store, edge, from))
      .find((vertex) => vertex === b || (isNearerTo(store, b, vertex, from) && liesOnPiece(store, vertex, line)));
    if (onward === undefined) {
      throw new MeshError('invalid-edit', `No segment runs from point ${store.pointOf(a)} to ${store.pointOf(b)}.`);
    }
    at = onward;
  }
  return stretch;
}

function removeAlong(store: Store, stretch: Vertex[], remove: (segment: Segment) => void): void {
  const segmentsAfter = (i: number): Segment[] => {
    const edge = i + 1 < stretch.length ? edgeBetween(store, stretch[i], stretch[i + 1]) : NONE;
    return edge !== NONE && store.isSubsegment(edge) ? store.subsegments.segmentsAlong(~store.link(edge)) : [];
  };
  for (let start = 0; start < stretch.length; start++) {
    for (const segment of new Set(segmentsAfter(start))) {
      let end = start + 1;
      while (segmentsAfter(end).includes(segment)) end++;
      remove(cutOut(store, segment, stretch[start], stretch[end]));
    }
  }
}
