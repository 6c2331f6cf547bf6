// Carving by hand. Either edit fixes the domain, as `carve` does, if nothing has yet.

import { legalize, settle } from '@meshwright/cdt/internal';
import { refuse } from '@meshwright/mesh-data/internal';
import type { Edge, Triangulation } from '@meshwright/triangle-edge';
import {
  ADDED,
  checkEdge,
  constrain,
  dropLeftovers,
  exists,
  firstEdge,
  haveSameZone,
  keepSpokes,
  NONE,
  release,
  seal,
  type Side,
  spokesOf,
  type Store,
  storeToEdit,
  touchSides,
  triangleOf,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { listBoundary } from './carve.js';

/** Removes the triangle of each edge. What that lays bare becomes boundary segments. */
export function removeTriangles(triangulation: Triangulation, triangles: Iterable<Edge>): void {
  const store = storeToEdit(triangulation);
  const { subsegments } = store;
  const edges = edgesOf(store, triangles);
  if (edges.length === 0) return;
  fixDomain(store);
  const spokesAt = new Map<Vertex, Edge[]>();
  for (const edge of edges) {
    if (!spokesAt.has(store.origin(edge))) spokesAt.set(store.origin(edge), spokesOf(store, store.origin(edge)));
  }
  const leaving = new Set(edges.map(triangleOf));
  for (const edge of edges) {
    if (!store.isSubsegment(edge) && leaving.has(triangleOf(store.twin(edge)))) continue;
    const side = keepAsSegment(store, edge);
    touchSides(store, side);
    if (subsegments.isBoundary(side)) store.hasLostSegments ||= subsegments.segmentsAlong(side).length > 0;
    subsegments.setEdge(side, NONE);
  }
  for (const triangle of leaving) store.freeTriangle(firstEdge(triangle));
  for (const [vertex, spokes] of spokesAt) {
    keepSpokes(store, vertex, spokes);
    if (!exists(store, vertex)) release(store, vertex);
  }
  dropLeftovers(store);
}

/** Labels the triangle of each edge. Borders between labels become segments, for as long as they are borders. */
export function setLabel(triangulation: Triangulation, triangles: Iterable<Edge>, label: number): void {
  const store = storeToEdit(triangulation);
  if (!Number.isFinite(label)) refuse('invalid-input', 'The label', label, 'a finite number');
  const edges = edgesOf(store, triangles);
  if (edges.length === 0) return;
  fixDomain(store);
  for (const edge of edges) store.setZone(edge, zoneFor(store, label, store.zones[store.zone(edge)].maxArea));
  const sides = new Set<Side>();
  for (const edge of edges) {
    const twin = store.twin(edge);
    if (twin !== NONE && !haveSameZone(store, edge, twin)) keepAsSegment(store, edge);
    else if (twin !== NONE && store.isSubsegment(edge)) sides.add(~store.link(edge) & ~1);
  }
  const suspects: Edge[] = [];
  for (const side of sides) if (store.subsegments.segmentsAlong(side).length === 0) settle(store, side, suspects);
  if (store.isDelaunay) legalize(store, suspects);
  dropLeftovers(store);
}

/** All three edges of each triangle, once. */
function edgesOf(store: Store, triangles: Iterable<Edge>): Edge[] {
  if (typeof triangles?.[Symbol.iterator] !== 'function') {
    refuse('invalid-input', 'The list of triangles', triangles, 'a list of edges, even of one: [edge]');
  }
  const firsts = new Set(Array.from(triangles, (edge) => firstEdge(triangleOf(checkEdge(store, edge)))));
  return [...firsts].flatMap((first) => [first, first + 1, first + 2] as Edge[]);
}

function fixDomain(store: Store): void {
  if (store.stage === 'carved') return;
  seal(store);
  store.stage = 'carved';
  listBoundary(store);
}

function keepAsSegment(store: Store, edge: Edge): Side {
  const side = constrain(store, edge);
  if (store.subsegments.firstUse(side) === NONE) store.subsegments.addUse(side, ADDED);
  return side;
}

const zoneTables = /* @__PURE__ */ new WeakMap<Store, Map<string, number>>();

/** Zones are shared, so that relabelling back and forth takes no memory. */
function zoneFor(store: Store, label: number, maxArea: number): number {
  const table = zoneTables.get(store) ?? new Map<string, number>();
  const key = `${label} ${maxArea}`;
  if (!table.has(key)) zoneTables.set(store, table.set(key, store.zones.push({ label, maxArea }) - 1));
  return table.get(key) as number;
}
