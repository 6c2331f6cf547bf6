// A region that is given by a polygon brings points and segments, but they add nothing to the domain or its surface.

import type { PlanarGraph } from '@meshwright/mesh-data';
import { checkLength } from '@meshwright/mesh-data/internal';
import {
  type Edge,
  interpolateInTriangle,
  Kind,
  Role,
  type Segment,
  setKind,
  type Store,
  type Vertex,
  writeAttributes,
} from '@meshwright/triangle-edge/internal';
import { storeFor } from '../delaunay.js';
import { interpolateBeyondHull } from '../beyond-hull.js';
import { triangulate } from '../triangulate.js';
import { anyRealEdge, realEdge, walk } from '../walk.js';
import { SegmentInserter } from './segment-inserter.js';

/** The graph's segments start at row `first`. */
export function markRegionBorders(store: Store, graph: PlanarGraph, first: Segment): void {
  const { segments } = store.subsegments;
  const ranges = graph.domain.regions.flatMap((region) => ('rings' in region ? region.rings : []));
  if (ranges.length === 0) return;
  for (const [start, end] of ranges) {
    for (let i = Math.max(start, 0); i < end && first + i < segments.count; i++) {
      segments.setRole(first + i, Role.RegionBorder);
    }
  }
  const isOwn = new Uint8Array(store.vertexCount);
  for (let point = 0; point < graph.loosePoints; point++) isOwn[store.vertexOf(point)] = 1;
  for (let segment = 0; segment < segments.count; segment++) {
    if (segments.role(segment) === Role.Given) isOwn[segments.from(segment)] = isOwn[segments.to(segment)] = 1;
  }
  for (let segment = first; segment < segments.count; segment++) {
    if (!isOwn[segments.from(segment)]) setKind(store, segments.from(segment), Kind.OfRegion);
  }
}

/**
 * Gives the points that brought no attributes those of the surface that the other points and their segments span.
 * Returns a function that does the same for another vertex.
 */
export function drapeBarePoints(
  store: Store,
  bare: Uint8Array,
  first: Segment,
): ((vertex: Vertex) => void) | undefined {
  const width = store.attributeCount;
  checkLength(bare, 'bare', store.inputCount, 'one per point');
  const isBare = (vertex: Vertex): boolean => bare[store.pointOf(vertex)] === 1;
  const surface = width > 0 && surfaceOf(store, first, isBare);
  if (!surface) return undefined;
  let edge = anyRealEdge(surface);
  const drape = (vertex: Vertex): void => {
    const spare = surface.spare.placeAt(store.x(vertex), store.y(vertex));
    const holder = walk(surface, edge, spare, true) as Edge;
    edge = realEdge(surface, holder);
    if (edge === holder) interpolateInTriangle(surface, spare, edge);
    else interpolateBeyondHull(surface, spare, holder);
    writeAttributes(store, vertex, surface.attributes.subarray(width * spare, width * (spare + 1)));
  };
  for (let vertex = 0; vertex < store.inputCount; vertex++) if (isBare(vertex)) drape(vertex);
  return drape;
}

function surfaceOf(store: Store, first: Segment, isBare: (vertex: Vertex) => boolean): Store | undefined {
  const { attributeCount } = store;
  const xy = store.xy.slice(0, 2 * store.inputCount);
  const attributes = new Float64Array(attributeCount * store.inputCount);
  for (let vertex = 0; vertex < store.inputCount; vertex++) {
    const start = attributeCount * store.pointOf(vertex);
    attributes.set(store.attributes.subarray(start, start + attributeCount), attributeCount * vertex);
  }
  // Its points are this store's vertices.
  const surface = storeFor({ xy, attributes, attributeCount }, 0);
  for (let vertex = 0; vertex < store.inputCount; vertex++) {
    const isUsed = store.edgeFrom[vertex] >= 0;
    if (isBare(vertex) || !isUsed) setKind(surface, surface.vertexOfPoint[vertex], Kind.Absent);
  }
  if (!triangulate(surface)) return undefined;
  const { segments } = store.subsegments;
  const inserter = new SegmentInserter(surface);
  inserter.begin();
  for (let segment = first; segment < segments.count; segment++) {
    const [from, to] = [segments.from(segment), segments.to(segment)];
    if (segments.role(segment) !== Role.Given || isBare(from) || isBare(to)) continue;
    inserter.add(surface.subsegments.segments.add(surface.vertexOfPoint[from], surface.vertexOfPoint[to], 0));
  }
  inserter.finish();
  return surface;
}
