import { anyRealEdge, cornerAt, hilbertOrder, isBetween, turn, walk } from '@meshwright/cdt/internal';
import { type Edge, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { type Faces, OUTSIDE } from './faces.js';

/** In place of a face: the point belongs to neither side. */
export const ON_SEGMENT = -1;

/** The face that holds each hole or region point. They are visited along a curve, so that the walks are short. */
export function locateSeeds(store: Store, faces: Faces, xy: Float64Array): number[] {
  const found = new Array<number>(xy.length / 2);
  const spare = store.vertexCount;
  let edge = anyRealEdge(store);
  for (const seed of hilbertOrder(xy)) {
    store.place(spare, xy[2 * seed], xy[2 * seed + 1]);
    const end = walk(store, edge, spare, true);
    edge = (end < 0 ? ~end : end) as Edge;
    found[seed] = isOnSegment(store, edge, spare) ? ON_SEGMENT : end < 0 ? OUTSIDE : faces.ofEdge(edge);
  }
  return found;
}

function isOnSegment(store: Store, edge: Edge, vertex: number): boolean {
  const corner = cornerAt(store, edge, vertex);
  if (corner !== NONE) return touchesSegment(store, corner);
  const { subsegments } = store;
  const isOn = (a: number, b: number): boolean => turn(store, a, b, vertex) === 0 && isBetween(store, vertex, a, b);
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    const use = firstUseOf(store, edge);
    if (use === NONE) continue;
    // A rounded crossing bends a segment slightly, so the segment as given is tried too.
    const ends = 2 * subsegments.sourceOf(use);
    if (isOn(subsegments.segmentEnds[ends], subsegments.segmentEnds[ends + 1])) return true;
    if (isOn(store.origin(edge), store.destination(edge))) return true;
  }
  return false;
}

/** Whether a segment ends at the edge's origin. */
function touchesSegment(store: Store, start: Edge): boolean {
  // Clockwise to the hull, if the vertex is on it, so that one sweep back sees every edge.
  let first = start;
  while (store.twin(first) !== NONE && next(store.twin(first)) !== start) first = next(store.twin(first));
  let edge = first;
  do {
    if (firstUseOf(store, edge) !== NONE || firstUseOf(store, previous(edge)) !== NONE) return true;
    edge = store.twin(previous(edge));
  } while (edge !== NONE && edge !== first);
  return false;
}

function firstUseOf(store: Store, edge: Edge): number {
  return store.isSubsegment(edge) ? store.subsegments.firstUse[~store.link(edge) >> 1] : NONE;
}
