import { MeshError, type MeshLike } from '@meshwright/mesh-data';
import {
  checkLength,
  type EdgeTable,
  edgeTable,
  isList,
  readCurves,
  readIndices,
  readMarkers,
  readNames,
  readPoints,
  refuse,
} from '@meshwright/mesh-data/internal';
import { constrain } from './constrain.js';
import { type Edge, firstEdge, NONE } from './edge.js';
import { ADDED } from './segments.js';
import { createStore } from './create-store.js';
import type { Store } from './store.js';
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
  const store = createStore(points, order, 0);
  store.stage = 'carved';
  store.isDelaunay = false;
  store.mayOverlap = true;
  store.carried = readNames(mesh);
  if (mesh.representatives) {
    const { representatives } = mesh;
    store.carried.representatives = readMarkers(representatives, 'representatives', representatives.length, '');
  }
  if (mesh.pointMarkers) store.pointMarkers = readMarkers(mesh.pointMarkers, 'pointMarkers', count, 'one per point');
  const triangles = readIndices(mesh.triangles, 'triangles', 3, count);
  const segments = readIndices(mesh.segments ?? [], 'segments', 2, count);
  addTriangles(store, triangles);
  const table = edgeTable({ points: points.xy, triangles, segments });
  joinTriangles(store, table);
  addSegments(store, table, segments, mesh);
  if (mesh.labels) addLabels(store, table, mesh.labels);
  return new Triangulation(store);
}

function addTriangles(store: Store, corners: ArrayLike<number>): void {
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = [corners[i], corners[i + 1], corners[i + 2]];
    if (a === b || b === c || c === a) throw new MeshError('invalid-mesh', `Triangle ${i / 3} has a corner twice.`);
    store.setCorners(store.addTriangle(), a, b, c);
  }
}

/** The table names a triangle's edge by the corner opposite, and the store by its origin. */
function edgeOpposite(corner: number): Edge {
  return (firstEdge(Math.floor(corner / 3)) + ((corner + 1) % 3)) as Edge;
}

function joinTriangles(store: Store, { edgeOfSide, firstSides, secondSides }: EdgeTable): void {
  edgeOfSide.forEach((shared, corner) => {
    const edge = edgeOpposite(corner);
    if (corner === firstSides[shared]) {
      if (secondSides[shared] === NONE) store.attach(edge, ~store.subsegments.add());
      return;
    }
    const twin = edgeOpposite(firstSides[shared]);
    if (corner !== secondSides[shared] || store.origin(twin) === store.origin(edge)) {
      const ends = `from point ${store.origin(edge)} to point ${store.destination(edge)}`;
      throw new MeshError('invalid-mesh', `Two triangles run ${ends}: they overlap, or one is clockwise.`);
    }
    store.attach(edge, twin);
  });
}

function addSegments(store: Store, table: EdgeTable, ends: ArrayLike<number>, mesh: MeshLike): void {
  const { subsegments } = store;
  const count = ends.length / 2;
  const markers = mesh.segmentMarkers && readMarkers(mesh.segmentMarkers, 'segmentMarkers', count, 'one per segment');
  const sources = mesh.segmentSources && readMarkers(mesh.segmentSources, 'segmentSources', count, 'one per segment');
  subsegments.reserve(count);
  for (let i = 0; i < count; i++) {
    const [a, b] = [ends[2 * i], ends[2 * i + 1]];
    if (table.edgeOfSegment[i] === NONE) {
      throw new MeshError('invalid-mesh', `Segment ${i}, from point ${a} to ${b}, is no edge of a triangle.`);
    }
    const edge = edgeOpposite(table.firstSides[table.edgeOfSegment[i]]);
    const segment = subsegments.segments.add(a, b, markers?.[i] ?? 0, sources?.[i]);
    subsegments.addUse(constrain(store, edge) ^ (store.origin(edge) === a ? 0 : 1), segment);
  }
  subsegments.segments.curves = readCurves(mesh, count);
  // Segments that are inserted later must not share a source with these.
  subsegments.segments.numbered = sources?.reduce((most, source) => Math.max(most, source + 1), count) ?? count;
}

function addLabels(store: Store, { innerCount, firstSides }: EdgeTable, labels: ArrayLike<number>): void {
  checkLength(labels, 'labels', store.triangleCount, 'one per triangle');
  const zoneOfLabel = new Map([[0, 0]]);
  for (let triangle = 0; triangle < labels.length; triangle++) {
    const label = labels[triangle];
    if (!Number.isFinite(label)) refuse('invalid-mesh', `labels[${triangle}]`, label, 'a finite number');
    const zone = zoneOfLabel.get(label) ?? store.zones.push({ label, maxArea: Infinity }) - 1;
    zoneOfLabel.set(label, zone);
    store.setZone(firstEdge(triangle), zone);
  }
  for (let shared = 0; shared < innerCount; shared++) {
    const edge = edgeOpposite(firstSides[shared]);
    if (store.isSubsegment(edge) || store.zone(edge) === store.zone(store.twin(edge))) continue;
    store.subsegments.addUse(constrain(store, edge), ADDED);
  }
}
