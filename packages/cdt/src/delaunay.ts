import { MeshError, type PointList } from '@meshwright/mesh-data';
import { checkKeys, MAX_COORDINATE, type Points, readMarkers, readPoints, warn } from '@meshwright/mesh-data/internal';
import { type Triangulation } from '@meshwright/triangle-edge';
import { type Edge, GHOST, next, NONE, previous, Store, triangulationOf } from '@meshwright/triangle-edge/internal';
import { Cavity } from './cavity.js';
import { mergeDuplicate, settleDuplicates } from './duplicates.js';
import { hilbertOrder } from './hilbert-order.js';
import { scramble } from './scramble.js';
import { coincide, turn } from './vertex-predicates.js';
import { cornerAt, realEdge, walk } from './walk.js';

export interface DelaunayOptions {
  /** Values per point, flat. They follow a nested position's own third and later values. */
  attributes?: ArrayLike<number>;
  /** One integer per point. */
  pointMarkers?: ArrayLike<number>;
}

/** Each round of insertion has about 2 ** ROUND_BITS times the vertices of the one before. */
const ROUND_BITS = 3;

/** The Delaunay triangulation of the points' convex hull. */
export function delaunay(points: PointList, options: DelaunayOptions = {}): Triangulation {
  checkKeys(options, 'the options', ['attributes', 'pointMarkers'], 'option');
  const read = readPoints([points], () => 'points', options.attributes);
  const count = read.xy.length / 2;
  const { pointMarkers } = options;
  const markers =
    pointMarkers === undefined ? undefined : readMarkers(pointMarkers, 'pointMarkers', count, 'one per point');
  return triangulationOf(triangulate(read, markers, count, 0));
}

/** `delaunay` on checked input, with room for `spareVertices` more. Points from `looseCount` on belong to rings. */
export function triangulate(
  points: Points,
  pointMarkers: Int32Array | undefined,
  looseCount: number,
  spareVertices: number,
): Store {
  const store = new Store(points, hilbertOrder(points.xy), spareVertices);
  store.pointMarkers = pointMarkers;
  checkExtent(store);
  if (addFirstTriangle(store)) insertInRounds(store);
  else
    warn(
      store.report.warnings,
      'degenerate-input',
      'The mesh is empty: it takes three points that are not on one line.',
    );
  settleDuplicates(store, looseCount);
  return store;
}

function checkExtent({ extent }: Store): void {
  if (extent === 0 || extent >= 1 / MAX_COORDINATE) return;
  throw new MeshError('unsupported-scale', `The points span only ${extent}; scale them up to span at least 1e-40.`);
}

/** One real triangle and its three ghosts, unless all points are collinear. */
function addFirstTriangle(store: Store): boolean {
  const count = store.vertexCount;
  let b = 1;
  while (b < count && coincide(store, 0, b)) b++;
  let c = b + 1;
  while (c < count && turn(store, 0, b, c) === 0) c++;
  if (c >= count) return false;
  if (turn(store, 0, b, c) < 0) [b, c] = [c, b];
  let edge = store.addTriangle();
  store.setCorners(edge, 0, b, c);
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    const ghost = store.addTriangle();
    store.setCorners(ghost, store.destination(edge), store.origin(edge), GHOST);
    store.attach(ghost, edge);
  }
  for (let k = 0; k < 3; k++, edge = next(edge)) store.attach(previous(store.twin(edge)), next(store.twin(next(edge))));
  return true;
}

/**
 * Biased randomized insertion order (Amenta, Choi and Rote 2003): ever larger random samples, each along the curve.
 * The samples keep cavities small on any input, and the curve keeps walks short.
 */
function insertInRounds(store: Store): void {
  const count = store.vertexCount;
  const cavity = new Cavity(store);
  let last = store.edgeFrom[0] as Edge;
  for (let round = Math.floor(Math.max(0, 27 - Math.clz32(count)) / ROUND_BITS); round >= 0; round--) {
    const block = 1 << (ROUND_BITS * round);
    for (let start = 0; start < count; start += block) {
      // One vertex of each block. Back and forth, so that each round starts where the last one ended.
      const pick = round === 0 ? start : Math.min(count - 1, start + (scramble(start + round) & (block - 1)));
      const vertex = round % 2 === 0 ? pick : count - 1 - pick;
      if (store.edgeFrom[vertex] >= 0) continue;
      last = walk(store, realEdge(store, last), vertex, true) as Edge;
      const corner = cornerAt(store, last, vertex);
      if (corner === NONE) {
        cavity.open(vertex, last);
        cavity.fill(vertex);
        last = cavity.triangle(0);
      } else if (round === 0) mergeDuplicate(store, vertex, store.origin(corner));
    }
  }
}
