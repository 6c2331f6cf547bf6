import type { Points } from '@meshwright/mesh-data/internal';
import { NONE } from './edge.js';
import type { Vertex } from './handles.js';
import { Store } from './store.js';

/** A store with no triangles, whose vertex i is point `order[i]`. There is room for `spareVertices` more. */
export function createStore(points: Points, order: Int32Array, spareVertices: number): Store {
  const store = new Store(order, points.attributeCount);
  store.attributes = points.attributes;
  store.vertexCount = order.length;
  store.reserve(order.length + spareVertices + 1);
  store.edgeFrom.fill(NONE, 0, order.length);
  invert(order, store.vertexOfPoint);
  placePoints(store, points.xy);
  measureBox(store);
  return store;
}

/** For a vertex that an edit has put in. */
export function widenBoxTo(store: Store, vertex: Vertex): void {
  enclose(store.box, store.x(vertex), store.y(vertex));
  measureBox(store);
}

function invert(order: Int32Array, inverse: Int32Array): void {
  for (let i = 0; i < order.length; i++) inverse[order[i]] = i;
}

/** In the points' order, as a processor waits for scattered reads but not for scattered writes. */
function placePoints(store: Store, xy: Float64Array): void {
  const { vertexOfPoint, box } = store;
  for (let point = 0; point < vertexOfPoint.length; point++) {
    store.place(vertexOfPoint[point], xy[2 * point], xy[2 * point + 1]);
    enclose(box, xy[2 * point], xy[2 * point + 1]);
  }
}

function enclose(box: number[], x: number, y: number): void {
  if (x < box[0]) box[0] = x;
  if (y < box[1]) box[1] = y;
  if (x > box[2]) box[2] = x;
  if (y > box[3]) box[3] = y;
}

function measureBox(store: Store): void {
  const [minX, minY, maxX, maxY] = store.box;
  store.extent = Math.max(maxX - minX, maxY - minY, 0);
  store.largestCoordinate = Math.max(-minX, -minY, maxX, maxY, 0);
}
