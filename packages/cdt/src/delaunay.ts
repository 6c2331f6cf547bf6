import { type AnyPosition, MeshError, type PlanarGraph, type PointList } from '@meshwright/mesh-data';
import {
  asArrays,
  checkKeys,
  isGraph,
  MAX_COORDINATE,
  type Points,
  readMarkers,
  readNames,
  readPoints,
  refuse,
  warn,
} from '@meshwright/mesh-data/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import { createStore, Kind, setKind, type Store, triangulationOf } from '@meshwright/triangle-edge/internal';
import { mergeEqualVertices, settleDuplicates } from './duplicates.js';
import { hilbertOrder } from './hilbert-order.js';
import { triangulate } from './triangulate.js';

export interface DelaunayOptions {
  /** Values per point, flat. They follow a nested position's own third and later values. */
  attributes?: ArrayLike<number>;
  /** One integer per point. */
  pointMarkers?: ArrayLike<number>;
}

/** The Delaunay triangulation of the convex hull of some points, or of a graph's points. */
export function delaunay(points: PointList<AnyPosition> | PlanarGraph, options: DelaunayOptions = {}): Triangulation {
  checkKeys(options, 'the options', ['attributes', 'pointMarkers'], 'option');
  const graph = isGraph(points) ? points : undefined;
  const { attributes = graph?.attributes, pointMarkers = graph?.pointMarkers } = options;
  const read = readPoints([graph?.points ?? asArrays(points as PointList)], () => 'points', attributes);
  const count = read.xy.length / 2;
  // A graph with segments is likely to be refined. Room for twice the vertices now saves copying the arrays then.
  const store = storeFor(read, graph?.segments.length ? count : 0);
  if (pointMarkers !== undefined) {
    store.pointMarkers = readMarkers(pointMarkers, 'pointMarkers', count, 'one per point');
  }
  if (graph) takeOver(store, graph);
  if (!triangulate(store)) {
    warn(
      store.report.warnings,
      'degenerate-input',
      'The mesh is empty: it takes three points that are not on one line.',
    );
    mergeEqualVertices(store);
  }
  settleDuplicates(store, graph);
  return triangulationOf(store);
}

export function storeFor(points: Points, spareVertices: number): Store {
  const store = createStore(points, hilbertOrder(points.xy), spareVertices);
  if (store.extent === 0 || store.extent >= 1 / MAX_COORDINATE) return store;
  const message = `The points span only ${store.extent}; scale them up to span at least 1e-40.`;
  throw new MeshError('unsupported-scale', message);
}

/** Passes on what the graph has to report, and leaves out the points that others stand for. */
function takeOver(store: Store, graph: PlanarGraph): void {
  store.report.warnings.push(...graph.warnings);
  if (graph.cleaning) store.report.cleaning = graph.cleaning;
  store.carried = readNames(graph);
  if (!graph.representatives) return;
  const representatives = readMarkers(graph.representatives, 'representatives', store.inputCount, 'one per point');
  store.carried.representatives = representatives;
  representatives.forEach((representative, point) => {
    if (representative === point) return;
    if (representative !== -1 && representatives[representative] !== representative) {
      refuse('invalid-index', `representatives[${point}]`, representative, '-1, or a point that stands for itself');
    }
    setKind(store, store.vertexOfPoint[point], Kind.Absent);
    if (representative >= 0) store.vertexOfPoint[point] = store.vertexOfPoint[representative];
  });
}
