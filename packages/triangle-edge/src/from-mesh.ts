import { MeshError, type MeshLike } from '@meshwright/mesh-data';
import { checkLength, isList, readMarkers, refuse, readIndices, readPoints } from '@meshwright/mesh-data/internal';
import { constrain } from './constrain.js';
import { type Edge, firstEdge, next, NONE, previous } from './edge.js';
import { Store } from './store.js';
import { ADDED } from './subsegments.js';
import { Triangulation } from './triangulation.js';

/** Turns a finished mesh back into a triangulation. Borders between labels become segments, so that they stay. */
export function fromMesh(mesh: MeshLike): Triangulation {
  if (typeof mesh !== 'object' || mesh === null) refuse('invalid-mesh', 'The mesh', mesh, 'an object');
  if (!isList(mesh.triangles)) {
    refuse('invalid-mesh', 'triangles', mesh.triangles, 'an array of three indices per triangle');
  }
  const points = readPoints([mesh.points], () => 'points', mesh.attributes);
  const count = points.xy.length / 2;
  const order = new Int32Array(count).map((_, point) => point);
  const store = new Store(points, order, 0);
  store.stage = 'carved';
  store.isDelaunay = false;
  if (mesh.pointMarkers) store.pointMarkers = readMarkers(mesh.pointMarkers, 'pointMarkers', count, 'one per point');
  addTriangles(store, readIndices(mesh.triangles, 'triangles', 3, count));
  const edges = new EdgeFinder(store);
  joinTriangles(store, edges);
  addSegments(store, edges, mesh);
  if (mesh.labels) addLabels(store, mesh.labels);
  return new Triangulation(store);
}

function addTriangles(store: Store, corners: ArrayLike<number>): void {
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = [corners[i], corners[i + 1], corners[i + 2]];
    if (a === b || b === c || c === a) throw new MeshError('invalid-mesh', `Triangle ${i / 3} has a corner twice.`);
    store.setCorners(store.addTriangle(), a, b, c);
  }
}

function forEachEdge(store: Store, visit: (edge: Edge) => void): void {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    const edge = firstEdge(triangle);
    visit(edge);
    visit(next(edge));
    visit(previous(edge));
  }
}

/** The edges by origin and then destination, sorted by counting. */
class EdgeFinder {
  private readonly store: Store;
  private readonly starts: Int32Array;
  private readonly sorted: Int32Array;

  constructor(store: Store) {
    this.store = store;
    // A vertex has as many edges in as out, so both passes share the counts.
    const starts = (this.starts = new Int32Array(store.vertexCount + 1));
    forEachEdge(store, (edge) => starts[store.origin(edge) + 1]++);
    for (let vertex = 0; vertex < store.vertexCount; vertex++) starts[vertex + 1] += starts[vertex];
    const byDestination = new Int32Array(3 * store.triangleCount);
    const cursors = starts.slice();
    forEachEdge(store, (edge) => (byDestination[cursors[store.destination(edge)]++] = edge));
    cursors.set(starts);
    this.sorted = new Int32Array(byDestination.length);
    for (const edge of byDestination) this.sorted[cursors[store.origin(edge as Edge)]++] = edge;
  }

  find(origin: number, destination: number): Edge {
    for (let low = this.starts[origin], high = this.starts[origin + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      const edge = this.sorted[middle] as Edge;
      const found = this.store.destination(edge);
      if (found === destination) return edge;
      if (found < destination) low = middle + 1;
      else high = middle;
    }
    return NONE;
  }
}

function joinTriangles(store: Store, edges: EdgeFinder): void {
  forEachEdge(store, (edge) => {
    const a = store.origin(edge);
    const b = store.destination(edge);
    if (edges.find(a, b) !== edge) {
      const message = `Two triangles run from point ${a} to point ${b}: they overlap, or one is clockwise.`;
      throw new MeshError('invalid-mesh', message);
    }
    const twin = edges.find(b, a);
    store.attach(edge, twin === NONE ? ~store.subsegments.add() : twin);
  });
}

function addSegments(store: Store, edges: EdgeFinder, mesh: MeshLike): void {
  const { subsegments } = store;
  const ends = readIndices(mesh.segments ?? [], 'segments', 2, store.inputCount);
  const count = ends.length / 2;
  const markers = mesh.segmentMarkers && readMarkers(mesh.segmentMarkers, 'segmentMarkers', count, 'one per segment');
  subsegments.addSegments(count, markers);
  subsegments.segmentNames =
    mesh.segmentSources && readMarkers(mesh.segmentSources, 'segmentSources', count, 'one per segment');
  for (let segment = 0; segment < count; segment++) {
    const a = ends[2 * segment];
    const b = ends[2 * segment + 1];
    const forward = edges.find(a, b);
    const edge = forward === NONE ? edges.find(b, a) : forward;
    if (edge === NONE) {
      throw new MeshError('invalid-mesh', `Segment ${segment}, from point ${a} to ${b}, is no edge of a triangle.`);
    }
    subsegments.segmentEnds.set([a, b], 2 * segment);
    subsegments.addUse(constrain(store, edge) ^ (forward === NONE ? 1 : 0), segment);
  }
}

function addLabels(store: Store, labels: ArrayLike<number>): void {
  checkLength(labels, 'labels', store.triangleCount, 'one per triangle');
  const zoneOfLabel = new Map([[0, 0]]);
  for (let triangle = 0; triangle < labels.length; triangle++) {
    const label = labels[triangle];
    if (!Number.isFinite(label)) refuse('invalid-mesh', `labels[${triangle}]`, label, 'a finite number');
    const zone = zoneOfLabel.get(label) ?? store.zones.push({ label, maxArea: Infinity }) - 1;
    zoneOfLabel.set(label, zone);
    store.setZone(firstEdge(triangle), zone);
  }
  forEachEdge(store, (edge) => {
    if (store.isSubsegment(edge) || store.zone(edge) === store.zone(store.twin(edge))) return;
    store.subsegments.addUse(constrain(store, edge), ADDED);
  });
}
