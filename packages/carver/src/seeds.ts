import { anyRealEdge, coincide, hilbertOrder, isBetween, turn, walk } from '@meshwright/cdt/internal';
import {
  distance,
  dot,
  type Edge,
  height,
  next,
  NONE,
  type Store,
  triangleOf,
} from '@meshwright/triangle-edge/internal';
import { type Faces, OUTSIDE } from './faces.js';

/** In place of a face: the point belongs to neither side. */
export const ON_SEGMENT = -1;

/** In rounding steps: well beyond how far rounded crossings can bend a segment. */
const BEND = 256;

/** The face that holds each hole or region point. They are visited along a curve, so that the walks are short. */
export function locateSeeds(store: Store, faces: Faces, xy: Float64Array): number[] {
  const found = new Array<number>(xy.length / 2);
  const reach = BEND * Number.EPSILON * store.largestCoordinate;
  const spare = store.vertexCount;
  let edge = anyRealEdge(store);
  for (const seed of hilbertOrder(xy)) {
    store.place(spare, xy[2 * seed], xy[2 * seed + 1]);
    const end = walk(store, edge, spare, true);
    edge = (end < 0 ? ~end : end) as Edge;
    found[seed] = isOnSegment(store, edge, spare, reach) ? ON_SEGMENT : end < 0 ? OUTSIDE : faces.ofEdge(edge);
  }
  return found;
}

/** Looks at every edge within reach, as the vertex may be on a segment as given and yet beside its bent subsegments. */
function isOnSegment(store: Store, start: Edge, vertex: number, reach: number): boolean {
  const seen = new Set([triangleOf(start)]);
  for (const pending = [start]; pending.length > 0;) {
    for (let k = 0, edge = pending.pop() as Edge; k < 3; k++, edge = next(edge)) {
      if (distanceToEdge(store, vertex, store.origin(edge), store.destination(edge)) > reach) continue;
      if (store.isSubsegment(edge) && isOnSource(store, edge, vertex)) return true;
      const twin = store.twin(edge);
      if (twin === NONE || seen.has(triangleOf(twin))) continue;
      seen.add(triangleOf(twin));
      pending.push(twin);
    }
  }
  return false;
}

function isOnSource(store: Store, edge: Edge, vertex: number): boolean {
  const { subsegments } = store;
  const isOn = (a: number, b: number): boolean =>
    coincide(store, vertex, a) ||
    coincide(store, vertex, b) ||
    (turn(store, a, b, vertex) === 0 && isBetween(store, vertex, a, b));
  for (let use = subsegments.firstUse(~store.link(edge)); use !== NONE; use = subsegments.nextUse(use)) {
    const ends = 2 * subsegments.sourceOf(use);
    if (isOn(subsegments.segmentEnds[ends], subsegments.segmentEnds[ends + 1])) return true;
    if (isOn(store.origin(edge), store.destination(edge))) return true;
  }
  return false;
}

function distanceToEdge(store: Store, p: number, a: number, b: number): number {
  if (dot(store, a, b, p) <= 0) return distance(store, p, a);
  return dot(store, b, a, p) <= 0 ? distance(store, p, b) : height(store, p, a, b);
}
