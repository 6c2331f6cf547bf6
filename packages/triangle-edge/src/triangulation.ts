import { refuse } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, next, NONE, previous, triangleOf } from './edge.js';
import type { PointId, Vertex } from './handles.js';
import { earliestMarker, earliestUse } from './list-segments.js';
import { spokesOf } from './spokes.js';
import type { Store } from './store.js';
import { exists } from './vertex-kinds.js';

/**
 * A mesh under construction, which stages and edits change in place. An edge is valid until its triangle changes.
 * A point's id never changes. Input points keep theirs in `toMesh` too, which may renumber the added ones.
 */
export class Triangulation {
  /** @internal */
  readonly store: Store;

  /** @internal */
  constructor(store: Store) {
    this.store = store;
  }

  /** One edge of each triangle, in the order of `toMesh`. */
  *triangles(): IterableIterator<Edge> {
    for (let triangle = 0; triangle < this.store.triangleCount; triangle++) {
      if (this.store.isReal(firstEdge(triangle))) yield firstEdge(triangle);
    }
  }

  /** The id of each point, ascending. Of equal points, it gives the first. */
  *points(): IterableIterator<number> {
    const { store } = this;
    for (let point = 0; point < store.vertexCount; point++) {
      const vertex = store.vertexOf(point);
      if (store.pointOf(vertex) === point && exists(store, vertex)) yield point;
    }
  }

  /** One edge on each piece of a segment, in the order of `toMesh`. */
  *subsegments(): IterableIterator<Edge> {
    const { store } = this;
    const { subsegments } = store;
    for (let side = 0; side < subsegments.sideCount; side += 2) {
      const edge = subsegments.anyEdge(side);
      if (edge !== NONE && subsegments.firstUse(side) !== NONE) yield store.isReal(edge) ? edge : store.twin(edge);
    }
  }

  /** The edge that leaves the point in each of its triangles, counterclockwise, starting on the boundary if it is there. */
  edgesAround(point: number): Edge[] {
    const { store } = this;
    const spokes = spokesOf(store, checkPoint(store, point));
    if (store.stage !== 'open') return spokes;
    const first = spokes.findIndex((spoke) => store.isReal(spoke) && !store.isReal(store.twin(spoke)));
    return first < 0
      ? spokes
      : [...spokes.slice(first), ...spokes.slice(0, first)].filter((spoke) => store.isReal(spoke));
  }

  /** An edge of each triangle that can be reached from this one without crossing a segment. */
  face(edge: Edge): Edge[] {
    const { store } = this;
    const found = new Set([triangleOf(checkEdge(store, edge))]);
    for (const triangle of found) {
      for (let side = firstEdge(triangle); side < firstEdge(triangle) + 3; side++) {
        const twin = store.link(side) as Edge;
        if (twin >= 0 && store.isReal(twin)) found.add(triangleOf(twin));
      }
    }
    return Array.from(found, firstEdge);
  }

  /** A small whole number that the triangle has until it changes, to index your own arrays by. */
  triangleId(edge: Edge): number {
    return triangleOf(checkEdge(this.store, edge));
  }

  origin(edge: Edge): number {
    return this.store.pointOf(this.store.origin(checkEdge(this.store, edge)));
  }

  destination(edge: Edge): number {
    return this.store.pointOf(this.store.destination(checkEdge(this.store, edge)));
  }

  apex(edge: Edge): number {
    return this.store.pointOf(this.store.apex(checkEdge(this.store, edge)));
  }

  /** The next edge counterclockwise in the same triangle. */
  next(edge: Edge): Edge {
    return next(checkEdge(this.store, edge));
  }

  previous(edge: Edge): Edge {
    return previous(checkEdge(this.store, edge));
  }

  /** The same edge in the neighbouring triangle, or undefined on the boundary. */
  twin(edge: Edge): Edge | undefined {
    const twin = this.store.twin(checkEdge(this.store, edge));
    return twin !== NONE && this.store.isReal(twin) ? twin : undefined;
  }

  /** Whether the edge is a piece of a segment. */
  isSubsegment(edge: Edge): boolean {
    const link = this.store.link(checkEdge(this.store, edge));
    return link < 0 && this.store.subsegments.firstUse(~link) !== NONE;
  }

  /** As in `Mesh.segmentSources`, or undefined if the edge is on no segment. */
  segmentSource(edge: Edge): number | undefined {
    if (!this.isSubsegment(edge)) return undefined;
    const { subsegments } = this.store;
    return subsegments.segments.source(subsegments.segmentOf(earliestUse(subsegments, ~this.store.link(edge))));
  }

  /** The marker that the edge's segment was given, or 0. */
  segmentMarker(edge: Edge): number {
    return this.isSubsegment(edge) ? earliestMarker(this.store.subsegments, ~this.store.link(edge)) : 0;
  }

  label(edge: Edge): number {
    return this.store.zones[this.store.zone(checkEdge(this.store, edge))].label;
  }

  position(point: number): [x: number, y: number] {
    const vertex = checkPoint(this.store, point);
    return [this.store.x(vertex), this.store.y(vertex)];
  }

  /** The marker that the point was given, or 0. */
  pointMarker(point: number): number {
    const { store } = this;
    return store.pointMarkers[store.pointOf(checkPoint(store, point))] ?? 0;
  }

  /** A copy of the point's values. */
  attributes(point: number): number[] {
    const { store } = this;
    const start = store.attributeCount * store.pointOf(checkPoint(store, point));
    const values: number[] = [];
    for (let i = 0; i < store.attributeCount; i++) values.push(store.attributes[start + i]);
    return values;
  }
}

export function triangulationOf(store: Store): Triangulation {
  return new Triangulation(store);
}

export function storeOf(triangulation: Triangulation): Store {
  if (triangulation instanceof Triangulation) return triangulation.store;
  refuse('invalid-input', 'The triangulation', triangulation, 'what delaunay() or fromMesh() returned');
}

export function checkEdge(store: Store, edge: Edge): Edge {
  const isHandle = edge >>> 0 === edge && (edge & 7) < 3 && triangleOf(edge) >>> 0 < store.triangleCount;
  if (isHandle && store.isReal(edge)) return edge;
  refuse('invalid-index', 'The edge', edge, 'a current edge of this triangulation');
}

export function checkPoint(store: Store, point: PointId, name = 'The point'): Vertex {
  if (!Number.isInteger(point) || point < 0 || point >= store.vertexCount) {
    refuse('invalid-index', name, point, `an index below ${store.vertexCount}`);
  }
  const vertex = store.vertexOf(point);
  if (!exists(store, vertex)) refuse('invalid-index', name, point, 'a point that has not been removed');
  return vertex;
}
