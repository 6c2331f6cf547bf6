import { warnOfItems } from '@meshwright/mesh-data/internal';
import { type Store } from '@meshwright/triangle-edge/internal';

/** Lets the vertex in use stand for the earlier of the two points. */
export function mergeDuplicate(store: Store, duplicate: number, used: number): void {
  const { pointOfVertex } = store;
  store.hasDuplicates = true;
  store.vertexOfPoint[pointOfVertex[duplicate]] = used;
  if (pointOfVertex[duplicate] > pointOfVertex[used]) return;
  [pointOfVertex[duplicate], pointOfVertex[used]] = [pointOfVertex[used], pointOfVertex[duplicate]];
  // Equal coordinates can still differ in the sign of zero.
  const [x, y] = [store.x(used), store.y(used)];
  store.place(used, store.x(duplicate), store.y(duplicate));
  store.place(duplicate, x, y);
}

/**
 * Passes each duplicate's marker on to the point in use, if that has none, and warns of what is lost.
 * Points from `looseCount` on belong to rings, where repeats are normal.
 */
export function settleDuplicates(store: Store, looseCount: number): void {
  if (!store.hasDuplicates) return;
  const { pointMarkers, attributes, attributeCount: width } = store;
  const firstAt = (point: number): number => store.pointOfVertex[store.vertexOfPoint[point]];
  const repeats: number[] = [];
  const conflicts: number[] = [];
  for (let point = 0; point < store.inputCount; point++) {
    const first = firstAt(point);
    if (first === point) continue;
    if (point < looseCount) repeats.push(point);
    if (pointMarkers) pointMarkers[first] ||= pointMarkers[point];
    let differs = false;
    for (let i = 0; i < width; i++) differs ||= attributes[width * point + i] !== attributes[width * first + i];
    if (differs) conflicts.push(point);
  }
  const name = (point: number): string => `point ${point} repeats ${firstAt(point)}`;
  warnOfItems(store.report.warnings, 'duplicate-point', 'Of equal points, triangles use the first', repeats, name);
  warnOfItems(
    store.report.warnings,
    'conflicting-attributes',
    'Equal points differ in attributes, and the first wins',
    conflicts,
    name,
  );
}
