import type { PlanarGraph } from '@meshwright/mesh-data';
import { warnOfItems } from '@meshwright/mesh-data/internal';
import { exists, type PointId, positionOf, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

/** Lets the vertex in use stand for the earlier of the two points. */
export function mergeDuplicate(store: Store, duplicate: Vertex, used: Vertex): void {
  const { pointOfVertex } = store;
  store.hasDuplicates = true;
  store.vertexOfPoint[pointOfVertex[duplicate]] = used;
  if (pointOfVertex[duplicate] > pointOfVertex[used]) return;
  [pointOfVertex[duplicate], pointOfVertex[used]] = [pointOfVertex[used], pointOfVertex[duplicate]];
  // Equal coordinates can still differ in the sign of zero.
  const [x, y] = positionOf(store, used);
  store.place(used, store.x(duplicate), store.y(duplicate));
  store.place(duplicate, x, y);
}

/** For points that are all in line, which have no triangles to find their duplicates by. */
export function mergeEqualVertices(store: Store): void {
  const vertexAt = new Map<string, Vertex>();
  for (let vertex = 0; vertex < store.inputCount; vertex++) {
    if (!exists(store, vertex)) continue;
    const key = String(positionOf(store, vertex));
    const used = vertexAt.get(key);
    if (used === undefined) vertexAt.set(key, vertex);
    else mergeDuplicate(store, vertex, used);
  }
}

/**
 * Passes each duplicate's marker on to the point in use, if that has none, and warns of what is lost.
 * In a graph's rings, repeats are normal.
 */
export function settleDuplicates(store: Store, graph: PlanarGraph | undefined): void {
  if (!store.hasDuplicates) return;
  const { pointMarkers, attributes, attributeCount: width } = store;
  const { loosePoints = store.inputCount, bare, representatives } = graph ?? {};
  const firstAt = (point: PointId): PointId => store.pointOfVertex[store.vertexOfPoint[point]];
  const repeats: PointId[] = [];
  const conflicts: PointId[] = [];
  for (let point = 0; point < store.inputCount; point++) {
    const first = firstAt(point);
    if (first === point || (representatives && representatives[point] !== point)) continue;
    if (point < loosePoints) repeats.push(point);
    if (pointMarkers.length > 0) pointMarkers[first] ||= pointMarkers[point];
    let differs = false;
    for (let i = 0; i < width; i++) differs ||= attributes[width * point + i] !== attributes[width * first + i];
    if (differs && !bare?.[point]) conflicts.push(point);
  }
  const { warnings } = store.report;
  const name = (point: PointId): string => `point ${point} repeats ${firstAt(point)}`;
  const place = (point: PointId): [number, number] => positionOf(store, store.vertexOf(point));
  warnOfItems(warnings, 'duplicate-point', 'Of equal points, triangles use the first', repeats, name, place);
  const lead = 'Equal points differ in attributes, and the first wins';
  warnOfItems(warnings, 'conflicting-attributes', lead, conflicts, name, place);
}
