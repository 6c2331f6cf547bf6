// A spoke is an edge that leaves a vertex. The triangles around a vertex make one sector, unless parts of the domain
// touch there: then each part is a sector of its own, and no step across edges leads from one to another.

import { type Edge, next, NONE, previous } from './edge.js';
import type { Vertex } from './handles.js';
import type { Store } from './store.js';

/** One spoke per triangle at the vertex, ghosts included, counterclockwise. A sector starts on the boundary. */
export function spokesOf(store: Store, vertex: Vertex): Edge[] {
  const spokes: Edge[] = [];
  if (store.edgeFrom[vertex] === NONE) return spokes;
  const first = sectorStart(store, store.edgeFrom[vertex] as Edge);
  const starts = store.twin(first) === NONE ? pinchedSectors(store, vertex) : undefined;
  if (starts) for (const start of starts) addSector(store, start, spokes);
  else addSector(store, first, spokes);
  return spokes;
}

/** An edge between two vertices, in either direction, or NONE. */
export function edgeBetween(store: Store, a: Vertex, b: Vertex): Edge {
  const spokes = spokesOf(store, a);
  for (const spoke of spokes) if (store.destination(spoke) === b) return spoke;
  for (const spoke of spokes) if (store.apex(spoke) === b) return previous(spoke);
  return NONE;
}

/** The subsegments at a vertex, each once. Those on the boundary may point at it. */
export function subsegmentsAt(store: Store, vertex: Vertex): Edge[] {
  const found: Edge[] = [];
  for (const spoke of spokesOf(store, vertex)) {
    if (store.isSubsegment(spoke)) found.push(spoke);
    if (store.twin(previous(spoke)) === NONE) found.push(previous(spoke));
  }
  return found;
}

export function otherEnd(store: Store, edge: Edge, end: Vertex): Vertex {
  return store.origin(edge) === end ? store.destination(edge) : store.origin(edge);
}

/** After triangles at a vertex were removed: records what is left of its spokes. */
export function keepSpokes(store: Store, vertex: Vertex, spokes: Edge[]): void {
  const left = spokes.filter((spoke) => !store.isFreed(spoke));
  const starts = left.filter((spoke) => store.twin(spoke) === NONE);
  store.edgeFrom[vertex] = left.at(0) ?? NONE;
  if (starts.length > 1) store.pinches?.set(vertex, starts);
  else store.pinches?.delete(vertex);
}

function sectorStart(store: Store, spoke: Edge): Edge {
  if (store.stage === 'open') return spoke;
  for (let edge = spoke; ;) {
    const twin = store.twin(edge);
    if (twin === NONE) return edge;
    if ((edge = next(twin)) === spoke) return spoke;
  }
}

function addSector(store: Store, start: Edge, spokes: Edge[]): void {
  let spoke = start;
  do spokes.push(spoke);
  while ((spoke = store.twin(previous(spoke))) !== start && spoke !== NONE);
}

/** The first spoke of each sector, if the vertex has several. They are looked for again only when one has changed. */
function pinchedSectors(store: Store, vertex: Vertex): Edge[] | undefined {
  const known = store.pinches?.get(vertex);
  const isStart = (edge: Edge): boolean =>
    !store.isFreed(edge) && store.origin(edge) === vertex && store.twin(edge) === NONE;
  if (store.pinches && (!known || known.every(isStart))) return known;
  store.pinches = findPinches(store);
  return store.pinches.get(vertex);
}

function findPinches(store: Store): Map<Vertex, Edge[]> {
  const { subsegments } = store;
  const firstStarts = new Map<Vertex, Edge>();
  const pinches = new Map<Vertex, Edge[]>();
  for (let side = 0; side < subsegments.sideCount; side++) {
    const edge = subsegments.edge(side);
    if (edge === NONE || !subsegments.isBoundary(side)) continue;
    const vertex = store.origin(edge);
    const first = firstStarts.get(vertex);
    if (first === undefined) firstStarts.set(vertex, edge);
    else pinches.set(vertex, [...(pinches.get(vertex) ?? [first]), edge]);
  }
  return pinches;
}
