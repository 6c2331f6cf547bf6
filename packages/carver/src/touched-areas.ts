import { anyRealEdge, coincide, hilbertOrder, isBetween, turn, walk } from '@meshwright/cdt/internal';
import {
  distanceToEdge,
  type Edge,
  next,
  NONE,
  type Store,
  triangleOf,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { type Faces, OUTSIDE } from './faces.js';

/** In rounding steps: well beyond how far rounding can bend a segment. */
const BEND = 256;

/** The areas that each point is in or on the border of. They are visited along a curve, so that the walks are short. */
export function touchedAreas(store: Store, faces: Faces, xy: Float64Array): number[][] {
  const found = new Array<number[]>(xy.length / 2);
  const reach = BEND * Number.EPSILON * store.largestCoordinate;
  let edge = anyRealEdge(store);
  for (const seed of hilbertOrder(xy)) {
    const spare = store.spare.placeAt(xy[2 * seed], xy[2 * seed + 1]);
    const end = walk(store, edge, spare, true);
    edge = (end < 0 ? ~end : end) as Edge;
    const borders = subsegmentsUnder(store, edge, spare, reach);
    const touched =
      borders.length > 0 ? borders.flatMap((border) => [border, store.twin(border)]) : [end < 0 ? NONE : edge];
    found[seed] = [...new Set(touched.map((side) => faces.areaOf(faces.ofEdge(side))))].filter(
      (area) => area !== OUTSIDE,
    );
  }
  return found;
}

/** Looks at every edge within reach, as the vertex may be on a segment as given and yet beside its bent subsegments. */
function subsegmentsUnder(store: Store, start: Edge, vertex: Vertex, reach: number): Edge[] {
  const found: Edge[] = [];
  const seen = new Set([triangleOf(start)]);
  for (const pending = [start]; pending.length > 0;) {
    for (let k = 0, edge = pending.pop() as Edge; k < 3; k++, edge = next(edge)) {
      if (distanceToEdge(store, vertex, store.origin(edge), store.destination(edge)) > reach) continue;
      if (store.isSubsegment(edge) && isOnSegment(store, edge, vertex)) found.push(edge);
      const twin = store.twin(edge);
      if (twin === NONE || seen.has(triangleOf(twin))) continue;
      seen.add(triangleOf(twin));
      pending.push(twin);
    }
  }
  return found;
}

function isOnSegment(store: Store, edge: Edge, vertex: Vertex): boolean {
  const { subsegments } = store;
  const { segments } = subsegments;
  const isOn = (a: Vertex, b: Vertex): boolean =>
    coincide(store, vertex, a) ||
    coincide(store, vertex, b) ||
    (turn(store, a, b, vertex) === 0 && isBetween(store, vertex, a, b));
  return (
    isOn(store.origin(edge), store.destination(edge)) ||
    subsegments.segmentsAlong(~store.link(edge)).some((segment) => isOn(segments.from(segment), segments.to(segment)))
  );
}
