import type { Curve, Mesh } from '@meshwright/mesh-data';
import type { Side } from './handles.js';
import { ADDED, Role } from './segments.js';
import type { Store } from './store.js';
import type { Subsegments } from './subsegments.js';

/** The output's segments. Each also passes its input marker to those of its points that have none. */
export function listSegments(
  store: Store,
  pointOf: Int32Array,
  pointMarkers: Int32Array,
): Pick<Mesh, 'segments' | 'segmentSources' | 'segmentMarkers'> {
  const { subsegments } = store;
  const { segments: given, sideCount } = subsegments;
  if (given.hasMarkers) markEnds(store, pointOf, pointMarkers);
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
    const start = subsegments.runsAlong(use, side) ? 0 : 1;
    const a = (segments[2 * i + start] = pointOf[store.origin(edge)]);
    const b = (segments[2 * i + 1 - start] = pointOf[store.destination(edge)]);
    segmentSources[i] = given.source(subsegments.segmentOf(use));
    const marker = given.hasMarkers ? earliestMarker(subsegments, side) : 0;
    if (marker !== 0) {
      pointMarkers[a] ||= marker;
      pointMarkers[b] ||= marker;
    }
    const twin = subsegments.edge(side ^ 1);
    const isOnBoundary = twin < 0 || (store.stage === 'open' && !(store.isReal(twin) && store.isReal(edge)));
    segmentMarkers[i++] = marker || +isOnBoundary;
  }
  return { segments, segmentSources, segmentMarkers };
}

/** The curves that the output's segments are chords of. */
export function listCurves({ subsegments }: Store): Pick<Mesh, 'curves' | 'segmentCurves'> {
  const indices = new Map<Curve, number>();
  const segmentCurves: number[] = [];
  for (let side = 0; side < subsegments.sideCount; side += 2) {
    if (!isListed(subsegments, side)) continue;
    const curve = subsegments.curveOf(side);
    if (curve && !indices.has(curve)) indices.set(curve, indices.size);
    segmentCurves.push(curve ? (indices.get(curve) as number) : -1);
  }
  const curves = Array.from(indices.keys(), ({ points, weights }) =>
    weights ? { points: [...points], weights: [...weights] } : { points: [...points] },
  );
  return { curves, segmentCurves: Int32Array.from(segmentCurves) };
}

/** Where segments overlap, the one given first speaks for all. */
export function earliestUse(subsegments: Subsegments, side: Side): number {
  let earliest = subsegments.firstUse(side);
  for (let use = subsegments.nextUse(earliest); use >= 0; use = subsegments.nextUse(use)) {
    if (rankOf(subsegments, use) < rankOf(subsegments, earliest)) earliest = use;
  }
  return earliest;
}

/** The first nonzero marker of the segments along a subsegment, or 0. */
export function earliestMarker(subsegments: Subsegments, side: Side): number {
  let marker = 0;
  for (let use = subsegments.firstUse(side), least = Infinity; use >= 0; use = subsegments.nextUse(use)) {
    const own = subsegments.segments.marker(subsegments.segmentOf(use));
    if (own === 0 || rankOf(subsegments, use) >= least) continue;
    least = rankOf(subsegments, use);
    marker = own;
  }
  return marker;
}

function rankOf(subsegments: Subsegments, use: number): number {
  const source = subsegments.segments.source(subsegments.segmentOf(use));
  return source === ADDED ? Number.MAX_SAFE_INTEGER : source;
}

/** By the segments as given, so that an end keeps its marker even where the segment was carved away. */
function markEnds({ subsegments: { segments } }: Store, pointOf: Int32Array, pointMarkers: Int32Array): void {
  for (let segment = 0; segment < segments.count; segment++) {
    if (segments.role(segment) === Role.Removed) continue;
    pointMarkers[pointOf[segments.from(segment)]] ||= segments.marker(segment);
    pointMarkers[pointOf[segments.to(segment)]] ||= segments.marker(segment);
  }
}

function isListed(subsegments: Subsegments, side: Side): boolean {
  return (subsegments.anyEdge(side) | subsegments.firstUse(side)) >= 0;
}
