import { NONE } from './edge.js';
import type { Mesh } from './mesh.js';
import type { Store } from './store.js';
import { ADDED, type Subsegments } from './subsegments.js';

/** The output's segments. Each also passes its input marker to those of its ends that have none. */
export function listSegments(
  store: Store,
  pointOf: Int32Array,
  pointMarkers: Int32Array,
): Pick<Mesh, 'segments' | 'segmentSources' | 'segmentMarkers'> {
  const { subsegments } = store;
  // By the segments as given, so that an end keeps its marker even where the segment was carved away.
  const { segmentEnds } = subsegments;
  for (let end = 0; end < segmentEnds.length; end++) {
    pointMarkers[pointOf[segmentEnds[end]]] ||= subsegments.segmentMarkers[end >> 1];
  }
  const listed: number[] = [];
  for (let side = 0; side < 2 * subsegments.count; side += 2) {
    if (subsegments.anyEdge(side) !== NONE && subsegments.firstUse[side >> 1] !== NONE) listed.push(side);
  }
  const segments = new Uint32Array(2 * listed.length);
  const segmentSources = new Int32Array(listed.length);
  const segmentMarkers = new Int32Array(listed.length);
  for (let i = 0; i < listed.length; i++) {
    const edge = subsegments.anyEdge(listed[i]);
    const side = ~store.link(edge);
    const use = earliestUse(subsegments, side);
    const source = subsegments.sourceOf(use);
    const start = subsegments.runsAlong(use, side) ? 0 : 1;
    const a = (segments[2 * i + start] = pointOf[store.origin(edge)]);
    const b = (segments[2 * i + 1 - start] = pointOf[store.destination(edge)]);
    segmentSources[i] = source === ADDED ? ADDED : (subsegments.segmentNames?.[source] ?? source);
    const marker = earliestMarker(subsegments, side);
    pointMarkers[a] ||= marker;
    pointMarkers[b] ||= marker;
    const twin = store.twin(edge);
    segmentMarkers[i] = marker || (twin === NONE || !store.isReal(twin) || !store.isReal(edge) ? 1 : 0);
  }
  return { segments, segmentSources, segmentMarkers };
}

/** Where segments overlap, the one given first speaks for all. */
function earliestUse(subsegments: Subsegments, side: number): number {
  let earliest = subsegments.firstUse[side >> 1];
  for (let use = subsegments.nextUse[earliest]; use !== NONE; use = subsegments.nextUse[use]) {
    // Unsigned, so that ADDED comes last.
    if (subsegments.sourceOf(use) >>> 0 < subsegments.sourceOf(earliest) >>> 0) earliest = use;
  }
  return earliest;
}

function earliestMarker(subsegments: Subsegments, side: number): number {
  let earliest = ADDED;
  for (let use = subsegments.firstUse[side >> 1]; use !== NONE; use = subsegments.nextUse[use]) {
    const source = subsegments.sourceOf(use);
    if (source === ADDED || subsegments.segmentMarkers[source] === 0) continue;
    if (earliest === ADDED || source < earliest) earliest = source;
  }
  return earliest === ADDED ? 0 : subsegments.segmentMarkers[earliest];
}
