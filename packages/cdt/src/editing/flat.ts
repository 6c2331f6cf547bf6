// While all points are in line there are no triangles, and points and segments are only listed.

import {
  exists,
  firstEdge,
  Kind,
  NONE,
  positionOf,
  Role,
  setKind,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { triangulate } from '../triangulate.js';
import { turn } from '../vertex-predicates.js';
import { editorOf } from './editor.js';

const lines = /* @__PURE__ */ new WeakMap<Store, { layout: number; vertexAt: Map<string, Vertex> }>();

export function isFlat(store: Store): boolean {
  return store.stage === 'open' && store.liveTriangleCount() === 0;
}

/** The listed vertex where this one is, or NONE. */
export function findListed(store: Store, vertex: Vertex): Vertex {
  return listOf(store).get(keyOf(store, vertex)) ?? NONE;
}

export function unlist(store: Store, vertex: Vertex): void {
  listOf(store).delete(keyOf(store, vertex));
}

/** Lists a vertex. If it is out of line, triangulates all the points and inserts all the segments. */
export function list(store: Store, vertex: Vertex): void {
  const vertexAt = listOf(store).set(keyOf(store, vertex), vertex);
  const [first, second, third] = vertexAt.values();
  const [a, b] = [first, second, third].filter((other) => other !== vertex);
  if (vertexAt.size < 3 || turn(store, a, b, vertex) === 0) return;
  for (let other = 0; other < store.vertexCount; other++) {
    if (!isListed(store, other)) setKind(store, other, Kind.Absent);
  }
  triangulate(store);
  store.layout++;
  store.report.warnings = store.report.warnings.filter(({ code }) => code !== 'degenerate-input');
  const { segments } = store.subsegments;
  const { inserter } = editorOf(store);
  inserter.begin();
  for (let segment = 0; segment < segments.count; segment++) {
    if (segments.role(segment) !== Role.Removed) inserter.add(segment);
  }
  inserter.finish();
}

/** Takes all the triangles away, as only the leaving vertex is out of line. */
export function flatten(store: Store, leaving: Vertex): void {
  const { subsegments } = store;
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (!store.isFreed(firstEdge(triangle))) store.freeTriangle(firstEdge(triangle));
  }
  for (let side = 0; side < subsegments.sideCount; side += 2) subsegments.remove(side);
  for (let vertex = 0; vertex < store.vertexCount; vertex++) store.setEdgeFrom(vertex, NONE);
  store.layout++;
  unlist(store, leaving);
}

function listOf(store: Store): Map<string, Vertex> {
  const known = lines.get(store);
  if (known?.layout === store.layout) return known.vertexAt;
  const vertexAt = new Map<string, Vertex>();
  for (let vertex = 0; vertex < store.vertexCount; vertex++) {
    if (isListed(store, vertex)) vertexAt.set(keyOf(store, vertex), vertex);
  }
  lines.set(store, { layout: store.layout, vertexAt });
  return vertexAt;
}

function isListed(store: Store, vertex: Vertex): boolean {
  return exists(store, vertex) && store.vertexOf(store.pointOf(vertex)) === vertex;
}

function keyOf(store: Store, vertex: Vertex): string {
  return String(positionOf(store, vertex));
}
