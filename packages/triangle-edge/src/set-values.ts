// Changes to what points and segments carry. The triangles stay as they are.

import { MeshError } from '@meshwright/mesh-data';
import { checkLength, grown, refuse } from '@meshwright/mesh-data/internal';
import { storeToEdit } from './access.js';
import { touchSides } from './constrain.js';
import type { Edge } from './edge.js';
import type { Vertex } from './handles.js';
import { cutOut } from './segment-chains.js';
import { ADDED } from './segments.js';
import { spokesOf } from './spokes.js';
import type { Store } from './store.js';
import { dropLeftovers } from './transaction.js';
import { checkEdge, checkPoint, type Triangulation } from './triangulation.js';
import { adopt } from './vertex-kinds.js';

/** Replaces all of a point's values. */
export function setAttributes(triangulation: Triangulation, point: number, values: ArrayLike<number>): void {
  const store = storeToEdit(triangulation);
  const vertex = checkPoint(store, point);
  checkAttributes(store, values);
  writeAttributes(store, vertex, values);
  touchAround(store, vertex);
}

export function setPointMarker(triangulation: Triangulation, point: number, marker: number): void {
  const store = storeToEdit(triangulation);
  const vertex = checkPoint(store, point);
  checkMarker(marker);
  writeMarker(store, vertex, marker);
  touchAround(store, vertex);
}

/** Marks this one piece of a segment or of the boundary. The rest of the segment keeps its marker. */
export function setSegmentMarker(triangulation: Triangulation, edge: Edge, marker: number): void {
  const store = storeToEdit(triangulation);
  const { subsegments } = store;
  checkMarker(marker);
  if (!store.isSubsegment(checkEdge(store, edge))) {
    const ends = `${triangulation.origin(edge)} to ${triangulation.destination(edge)}`;
    throw new MeshError('invalid-input', `The edge from point ${ends} is on no segment; insert one before marking it.`);
  }
  const side = ~store.link(edge);
  const [a, b] = [store.origin(edge), store.destination(edge)];
  if (subsegments.segmentsAlong(side).length === 0) {
    subsegments.addUse(side, subsegments.segments.add(a, b, 0, ADDED));
    adopt(store, a);
    adopt(store, b);
  }
  for (const segment of subsegments.segmentsAlong(side)) {
    subsegments.segments.setMarker(cutOut(store, segment, a, b), marker);
  }
  touchSides(store, side);
  dropLeftovers(store);
}

export function checkAttributes({ attributeCount }: Store, values: ArrayLike<number>): void {
  checkLength(values, 'attributes', attributeCount, 'as many as every point has');
  for (let i = 0; i < attributeCount; i++) {
    if (!Number.isFinite(values[i])) refuse('invalid-input', `attributes[${i}]`, values[i], 'a finite number');
  }
}

export function checkMarker(marker: number): void {
  if (typeof marker !== 'number' || (marker | 0) !== marker) {
    refuse('invalid-input', 'The marker', marker, 'a 32-bit integer');
  }
}

export function writeAttributes(store: Store, vertex: Vertex, values: ArrayLike<number>): void {
  const start = store.attributeCount * store.pointOf(vertex);
  for (let i = 0; i < store.attributeCount; i++) store.attributes[start + i] = values[i];
}

export function writeMarker(store: Store, vertex: Vertex, marker: number): void {
  store.pointMarkers = grown(store.pointMarkers, store.edgeFrom.length);
  store.pointMarkers[store.pointOf(vertex)] = marker;
  adopt(store, vertex);
}

export function touchAround(store: Store, vertex: Vertex): void {
  if (store.logs.length > 0) for (const spoke of spokesOf(store, vertex)) store.touch(spoke);
}
