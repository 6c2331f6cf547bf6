import type { Mesh, MeshReport, MeshWarning } from '@meshwright/mesh-data';
import { int32s } from '@meshwright/mesh-data/internal';
import { NONE, Slot } from './edge.js';
import type { Link } from './handles.js';
import { listCurves, listSegments } from './list-segments.js';
import type { Store } from './store.js';
import type { Subsegments } from './subsegments.js';
import { storeOf, type Triangulation } from './triangulation.js';
import { exists } from './vertex-kinds.js';

/** The triangulation as plain data. It shares no memory with the triangulation, which can be worked on further. */
export function toMesh(triangulation: Triangulation): Mesh {
  const store = storeOf(triangulation);
  const report = reportOf(store);
  const pointCount = store.inputCount + report.steinerPoints;
  const points = new Float64Array(2 * pointCount);
  const attributes = new Float64Array(store.attributeCount * pointCount);
  const pointOf = listPoints(store, points, attributes);
  const pointMarkers = new Int32Array(pointCount);
  for (let point = 0; point < Math.min(store.pointMarkers.length, store.vertexCount); point++) {
    if (point < store.inputCount) pointMarkers[point] = store.pointMarkers[point];
    else if (exists(store, point)) pointMarkers[pointOf[point]] = store.pointMarkers[point];
  }
  // A point's own marker wins over a segment's, and that over the boundary's.
  const { segments, segmentSources, segmentMarkers } = listSegments(store, pointOf, pointMarkers);
  const indexOf = int32s(store.triangleCount);
  const count = numberTriangles(store, indexOf);
  const triangles = new Uint32Array(3 * count);
  const neighbors = new Int32Array(3 * count);
  const labels = new Float64Array(count);
  // prettier-ignore
  const mesh: Mesh = {
    points, triangles, neighbors, segments, segmentSources, labels, attributes, pointMarkers, segmentMarkers, report,
  };
  listTriangles(store, pointOf, indexOf, mesh);
  const { representatives, labelNames, markerNames } = store.carried;
  if (representatives) mesh.representatives = representatives.slice();
  if (labelNames) mesh.labelNames = { ...labelNames };
  if (markerNames) mesh.markerNames = { ...markerNames };
  return store.subsegments.segments.curves.length > 0 ? Object.assign(mesh, listCurves(store)) : mesh;
}

/** A copy of the store's report, brought up to date. */
export function reportOf(store: Store): MeshReport {
  const steinerPoints = countAdded(store);
  store.verdict?.update();
  const { met, unmet, unmetTriangles, warnings, cleaning } = store.report;
  const { sharpCorner, precision, keptSegment, budget, notConverging } = unmet;
  const report: MeshReport = {
    met,
    unmet: { sharpCorner, precision, keptSegment, budget, notConverging },
    unmetTriangles: unmetTriangles.slice(),
    steinerPoints,
    warnings: warnings.map(copyWarning),
  };
  if (cleaning) report.cleaning = { ...cleaning };
  return report;
}

function copyWarning({ code, message, where }: MeshWarning): MeshWarning {
  return where ? { code, message, where: where.map(([x, y]) => [x, y]) } : { code, message };
}

// Each long loop ends a function of its own. V8 compiles a loop as it runs, and throws that away at code that it has not seen.

function countAdded(store: Store): number {
  let count = 0;
  for (let vertex = store.inputCount; vertex < store.vertexCount; vertex++) {
    if (store.edgeFrom[vertex] !== NONE || exists(store, vertex)) count++;
  }
  return count;
}

/** Input points go back in their order, and added vertices follow if they are still in use. Returns each vertex's point. */
function listPoints(store: Store, points: Float64Array, attributes: Float64Array): Int32Array {
  const { xy, edgeFrom, inputCount, pointOfVertex, vertexCount, attributeCount: width } = store;
  const pointOf = int32s(vertexCount);
  for (let vertex = 0, added = inputCount; vertex < vertexCount; vertex++) {
    const isInput = vertex < inputCount;
    if (!isInput && edgeFrom[vertex] < 0 && !exists(store, vertex)) continue;
    const point = (pointOf[vertex] = isInput ? pointOfVertex[vertex] : added++);
    points[2 * point] = xy[2 * vertex];
    points[2 * point + 1] = xy[2 * vertex + 1];
    for (let i = 0; i < width; i++) attributes[width * point + i] = store.attributes[width * store.pointOf(vertex) + i];
  }
  return pointOf;
}

/** Gives each real triangle its index in the mesh and the others -1, and returns how many are real. */
function numberTriangles({ slots, triangleCount }: Store, indexOf: Int32Array): number {
  let count = 0;
  for (let triangle = 0, ab = 0; triangle < triangleCount; triangle++, ab += Slot.Count) {
    indexOf[triangle] = (slots[ab] | slots[ab | 1] | slots[ab | 2]) >= 0 ? count++ : -1;
  }
  return count;
}

/** A hot loop, so it reads the store's slots directly, and is unrolled: a loop over three corners costs as much as its body. */
function listTriangles(
  { slots, subsegments, zones }: Store,
  pointOf: Int32Array,
  indexOf: Int32Array,
  mesh: Mesh,
): void {
  const { triangles, neighbors, labels, pointMarkers } = mesh;
  for (let ab = 0, at = 0; at < triangles.length; ab += Slot.Count) {
    if (indexOf[ab >> 3] < 0) continue;
    const a = (triangles[at] = pointOf[slots[ab]]);
    const b = (triangles[at + 1] = pointOf[slots[ab | 1]]);
    const c = (triangles[at + 2] = pointOf[slots[ab | 2]]);
    if ((neighbors[at] = neighborAt(subsegments, slots[ab | Slot.Link | 1], indexOf)) < 0) pointMarkers[b] ||= 1;
    if ((neighbors[at + 1] = neighborAt(subsegments, slots[ab | Slot.Link | 2], indexOf)) < 0) pointMarkers[c] ||= 1;
    if ((neighbors[at + 2] = neighborAt(subsegments, slots[ab | Slot.Link], indexOf)) < 0) pointMarkers[a] ||= 1;
    // Pages of zeros that are never written take no memory.
    if (slots[ab | Slot.Zone] !== 0) labels[at / 3] = zones[slots[ab | Slot.Zone]].label;
    at += 3;
  }
}

function neighborAt(subsegments: Subsegments, link: Link, indexOf: Int32Array): number {
  const twin = link >= 0 ? link : subsegments.edge(~link ^ 1);
  return twin < 0 ? twin : indexOf[twin >> 3];
}
