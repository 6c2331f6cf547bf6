import type { Mesh, MeshReport, MeshWarning } from '@meshwright/mesh-data';
import { int32s, readNames } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, NONE, triangleOf } from './edge.js';
import { listCurves, listSegments } from './list-segments.js';
import type { Store } from './store.js';
import { storeOf, type Triangulation } from './triangulation.js';
import { exists } from './vertex-kinds.js';

/** The triangulation as plain data. It shares no memory with the triangulation, which can be worked on further. */
export function toMesh(triangulation: Triangulation): Mesh {
  const store = storeOf(triangulation);
  const report = reportOf(store);
  const pointCount = store.inputCount + report.steinerPoints;
  const { pointOf, points, attributes } = listPoints(store, pointCount);
  const pointMarkers = new Int32Array(pointCount);
  for (let point = 0; point < Math.min(store.pointMarkers.length, store.vertexCount); point++) {
    if (point < store.inputCount) pointMarkers[point] = store.pointMarkers[point];
    else if (exists(store, point)) pointMarkers[pointOf[point]] = store.pointMarkers[point];
  }
  // A point's own marker wins over a segment's, and that over the boundary's.
  const { segments, segmentSources, segmentMarkers } = listSegments(store, pointOf, pointMarkers);
  const { triangles, neighbors, labels } = listTriangles(store, pointOf, pointMarkers);
  // prettier-ignore
  const mesh: Mesh = {
    points, triangles, neighbors, segments, segmentSources, labels, attributes, pointMarkers, segmentMarkers, report,
  };
  const { representatives } = store.carried;
  if (representatives) mesh.representatives = representatives.slice();
  return Object.assign(mesh, readNames(store.carried), listCurves(store));
}

/** A copy of the store's report, brought up to date. */
export function reportOf(store: Store): MeshReport {
  let steinerPoints = 0;
  for (let vertex = store.inputCount; vertex < store.vertexCount; vertex++) {
    if (store.edgeFrom[vertex] !== NONE || exists(store, vertex)) steinerPoints++;
  }
  store.updateReport?.();
  const { met, unmet, unmetTriangles, warnings, cleaning } = store.report;
  return {
    met,
    unmet: { ...unmet },
    unmetTriangles: unmetTriangles.slice(),
    steinerPoints,
    warnings: warnings.map(copyWarning),
    ...(cleaning && { cleaning: { ...cleaning } }),
  };
}

function copyWarning({ code, message, where }: MeshWarning): MeshWarning {
  return where ? { code, message, where: where.map(([x, y]) => [x, y]) } : { code, message };
}

/** Input points go back in their order, and added vertices follow if they are still in use. */
function listPoints(store: Store, count: number): Pick<Mesh, 'points' | 'attributes'> & { pointOf: Int32Array } {
  const width = store.attributeCount;
  const pointOf = int32s(store.vertexCount);
  const points = new Float64Array(2 * count);
  const attributes = new Float64Array(width * count);
  for (let vertex = 0, added = store.inputCount; vertex < store.vertexCount; vertex++) {
    const isInput = vertex < store.inputCount;
    if (!isInput && store.edgeFrom[vertex] === NONE && !exists(store, vertex)) continue;
    const point = (pointOf[vertex] = isInput ? store.pointOfVertex[vertex] : added++);
    points[2 * point] = store.x(vertex);
    points[2 * point + 1] = store.y(vertex);
    for (let i = 0; i < width; i++) attributes[width * point + i] = store.attributes[width * store.pointOf(vertex) + i];
  }
  return { pointOf, points, attributes };
}

function listTriangles(
  store: Store,
  pointOf: Int32Array,
  pointMarkers: Int32Array,
): Pick<Mesh, 'triangles' | 'neighbors' | 'labels'> {
  const { triangleCount } = store;
  const indexOf = int32s(triangleCount);
  let count = 0;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    indexOf[triangle] = store.isReal(firstEdge(triangle)) ? count++ : NONE;
  }
  const triangles = new Uint32Array(3 * count);
  const neighbors = new Int32Array(3 * count);
  const labels = new Float64Array(count);
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const index = indexOf[triangle];
    if (index < 0) continue;
    // Unrolled: a loop over three corners costs as much as its body.
    const ab = firstEdge(triangle);
    const bc = (ab | 1) as Edge;
    const ca = (ab | 2) as Edge;
    const at = 3 * index;
    const a = (triangles[at] = pointOf[store.origin(ab)]);
    const b = (triangles[at + 1] = pointOf[store.origin(bc)]);
    const c = (triangles[at + 2] = pointOf[store.origin(ca)]);
    if ((neighbors[at] = neighborAt(store, bc, indexOf)) < 0) pointMarkers[b] ||= 1;
    if ((neighbors[at + 1] = neighborAt(store, ca, indexOf)) < 0) pointMarkers[c] ||= 1;
    if ((neighbors[at + 2] = neighborAt(store, ab, indexOf)) < 0) pointMarkers[a] ||= 1;
    // Pages of zeros that are never written take no memory.
    if (store.zone(ab) !== 0) labels[index] = store.zones[store.zone(ab)].label;
  }
  return { triangles, neighbors, labels };
}

function neighborAt(store: Store, edge: Edge, indexOf: Int32Array): number {
  const twin = store.twin(edge);
  return twin < 0 ? twin : indexOf[triangleOf(twin)];
}
