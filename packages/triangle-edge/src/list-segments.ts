import type { Mesh } from '@meshwright/mesh-data';
import type { Store } from './store.js';
import { ADDED, type Subsegments } from './subsegments.js';

/** The output's segments. Each also passes its input marker to those of its points that have none. */
export function listSegments(
  store: Store,
  pointOf: Int32Array,
  pointMarkers: Int32Array,
): Pick<Mesh, 'segments' | 'segmentSources' | 'segmentMarkers'> {
  const { subsegments } = store;
  const { segmentEnds, segmentNames, sideCount } = subsegments;
  // By the segments as given, so that an end keeps its marker even where the segment was carved away.
  for (let end = 0; end < 2 * subsegments.segmentMarkers.length; end++) {
    pointMarkers[pointOf[segmentEnds[end]]] ||= subsegments.markerOf(end >> 1);
  }
  let count = 0;
  for (let side = 0; side < sideCount; side += 2) if (isListed(subsegments, side)) count++;
  const segments = new Uint32Array(2 * count);
  const segmentSources = new Int32Array(count);
  const segmentMarkers = new Int32Array(count);
  for (let first = 0, i = 0; first < sideCount; first += 2) {
    if (!isListed(subsegments, first)) continue;
    const side = subsegments.edge(first) >= 0 ? first : first + 1;
    const edge = subsegments.edge(side);
    const use = earliestUse(subsegments, side);
    const source = subsegments.sourceOf(use);
    const start = subsegments.runsAlong(use, side) ? 0 : 1;
    const a = (segments[2 * i + start] = pointOf[store.origin(edge)]);
    const b = (segments[2 * i + 1 - start] = pointOf[store.destination(edge)]);
    segmentSources[i] = segmentNames && source !== ADDED ? segmentNames[source] : source;
    const marker = subsegments.segmentMarkers.length > 0 ? earliestMarker(subsegments, side) : 0;
    if (marker !== 0) {
      pointMarkers[a] ||= marker;
      pointMarkers[b] ||= marker;
    }
    const twin = subsegments.edge(side ^ 1);
    segmentMarkers[i++] =
      marker || +(twin < 0 || (store.stage === 'open' && !(store.isReal(twin) && store.isReal(edge))));
  }
  return { segments, segmentSources, segmentMarkers };
}

function isListed(subsegments: Subsegments, side: number): boolean {
  return (subsegments.anyEdge(side) | subsegments.firstUse(side)) >= 0;
}

/** Where segments overlap, the one given first speaks for all. */
function earliestUse(subsegments: Subsegments, side: number): number {
  let earliest = subsegments.firstUse(side);
  for (let use = subsegments.nextUse(earliest); use >= 0; use = subsegments.nextUse(use)) {
    // Unsigned, so that ADDED comes last.
    if (subsegments.sourceOf(use) >>> 0 < subsegments.sourceOf(earliest) >>> 0) earliest = use;
  }
  return earliest;
}

function earliestMarker(subsegments: Subsegments, side: number): number {
  let earliest = ADDED;
  for (let use = subsegments.firstUse(side); use >= 0; use = subsegments.nextUse(use)) {
    const source = subsegments.sourceOf(use);
    if (subsegments.markerOf(source) !== 0 && (earliest === ADDED || source < earliest)) earliest = source;
  }
  return subsegments.markerOf(earliest);
}
