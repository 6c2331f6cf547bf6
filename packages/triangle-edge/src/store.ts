import type { Mesh, MeshReport } from '@meshwright/mesh-data';
import { emptyReport, grown, int32s, NO_FLOATS, NO_INTEGERS } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, next, NONE, previous, Slot, triangleOf } from './edge.js';
import type { ChangeLog } from './change-log.js';
import type { Undo } from './undo.js';
import type { Link, PointId, Vertex } from './handles.js';
import { SpareVertex } from './spare-vertex.js';
import { Subsegments } from './subsegments.js';

/** The vertex at infinity. A ghost triangle joins it to each hull edge, so that the hull is no special case. */
export const GHOST = -1;
const FREED = -2;

/** In a freed triangle: the one that was freed before it. */
const EARLIER_FREED = 1;

const NO_KINDS = /* @__PURE__ */ new Uint8Array(0);

/** What the triangles of one area have in common. */
export interface Zone {
  readonly label: number;
  readonly maxArea: number;
}

/**
 * - `open`: convex, and surrounded by ghost triangles.
 * - `sealed`: convex, without ghosts; every boundary edge is a subsegment.
 * - `carved`: sealed, of any shape.
 */
export type Stage = 'open' | 'sealed' | 'carved';

/** The triangle-edge structure. It holds coordinates but decides nothing from them. */
export class Store {
  stage: Stage = 'open';
  /** Cleared by edits that do not look at coordinates. */
  isDelaunay = true;
  /** A given mesh, until it has been checked. */
  mayOverlap = false;
  /** While a stage is at work, its callbacks may read the triangulation but not change it. */
  isBusy = false;
  /** Counts the stages and edits so far. */
  revision = 0;
  report: MeshReport = emptyReport();
  /** Set by the stage that last had bounds to meet. It brings the report's verdict on them up to date. */
  verdict: { update(): void } | undefined = undefined;
  /** The refiner's own record of its last call, which smoothing takes up. */
  lastRefinement: unknown = undefined;
  readonly spare: SpareVertex = new SpareVertex(this);
  zones: Zone[] = [{ label: 0, maxArea: Infinity }];
  subsegments = new Subsegments();
  /** What passes from the input to the output as it is. */
  carried: Pick<Mesh, 'labelNames' | 'markerNames' | 'representatives'> = {};

  /** Raised when much may have changed, so that indexes of places are made anew. */
  layout = 0;
  /** Raised when sides change their numbers, or grow. */
  sideNumbering = 0;
  sizeAfterCompacting = 0;
  /** The vertices with several sectors, once they are known. See spokes.ts. */
  pinches: Map<Vertex, Edge[]> | undefined = undefined;
  undo: Undo | undefined = undefined;
  logs: readonly ChangeLog[] = [];
  /** Whether there is an undo or a log, which must hear of each write to a triangle. */
  isWatched = false;

  /** The input points are the first vertices, reordered so that neighbours in space are neighbours in memory. */
  inputCount: number;
  pointOfVertex: Int32Array;
  /** Equal points share one vertex. */
  vertexOfPoint: Int32Array;
  /** The longer side of their bounding box. */
  extent = NaN;
  largestCoordinate = NaN;
  /** The least x and y, and then the greatest. */
  readonly box = [Infinity, Infinity, -Infinity, -Infinity];
  hasDuplicates = false;
  /** Whether some segment, or part of one, has been removed with the triangles on both its sides. */
  hasLostSegments = false;
  /** Indexed by point, and shorter if the rest are 0. */
  pointMarkers: Int32Array = NO_INTEGERS;
  attributeCount: number;
  /** Indexed by point, not by vertex. */
  attributes: Float64Array = NO_FLOATS;

  vertexCount = 0;
  xy: Float64Array = NO_FLOATS;
  /** An edge that leaves each vertex, or NONE if no triangle uses it. */
  edgeFrom: Int32Array = NO_INTEGERS;
  /** See vertex-kinds.ts. Shorter if the rest are plain. */
  kinds: Uint8Array = NO_KINDS;
  releasedVertices: Vertex[] = [];

  /** Counts ghost and freed triangles too. */
  triangleCount = 0;
  slots: Int32Array = NO_INTEGERS;
  freedCount = 0;
  lastFreed: Edge = NONE;

  /** See create-store.ts, which puts the points in. */
  constructor(order: Int32Array, attributeCount: number) {
    this.inputCount = order.length;
    this.pointOfVertex = order;
    this.vertexOfPoint = int32s(order.length);
    this.attributeCount = attributeCount;
  }

  x(vertex: Vertex): number {
    return this.xy[vertex << 1];
  }

  y(vertex: Vertex): number {
    return this.xy[(vertex << 1) | 1];
  }

  place(vertex: Vertex, x: number, y: number): void {
    this.xy[vertex << 1] = x;
    this.xy[(vertex << 1) | 1] = y;
  }

  pointOf(vertex: Vertex): PointId {
    return vertex < this.inputCount ? this.pointOfVertex[vertex] : (vertex as number);
  }

  vertexOf(point: PointId): Vertex {
    return point < this.inputCount ? this.vertexOfPoint[point] : (point as number);
  }

  /** Whether refinement or smoothing added the vertex, and the caller has not made it their own. */
  isSteiner(vertex: Vertex): boolean {
    return vertex >= this.inputCount && !(vertex < this.kinds.length && this.kinds[vertex] !== 0);
  }

  /** Keeps the spare vertex where it was last placed. */
  addVertex(): Vertex {
    if (this.vertexCount + 1 === this.edgeFrom.length) this.reserve(2 * this.edgeFrom.length);
    return this.vertexCount++;
  }

  /** Makes room for this many vertices and their triangles. Room that is never written costs no memory. */
  reserve(vertices: number): void {
    if (vertices <= this.edgeFrom.length) return;
    this.xy = grown(this.xy, 2 * vertices);
    this.edgeFrom = grown(this.edgeFrom, vertices);
    this.attributes = grown(this.attributes, vertices * this.attributeCount);
    this.slots = grown(this.slots, Slot.Count * 2 * vertices);
  }

  origin(edge: Edge): Vertex {
    return this.slots[edge];
  }

  destination(edge: Edge): Vertex {
    return this.slots[next(edge)];
  }

  apex(edge: Edge): Vertex {
    return this.slots[previous(edge)];
  }

  link(edge: Edge): Link {
    return this.slots[edge | Slot.Link];
  }

  /** The same edge from the other side, or NONE on a sealed boundary. */
  twin(edge: Edge): Edge {
    const link = this.link(edge);
    return link >= 0 ? (link as Edge) : this.subsegments.edge(~link ^ 1);
  }

  isSubsegment(edge: Edge): boolean {
    return this.link(edge) < 0;
  }

  /** Neither a ghost nor freed. */
  isReal(edge: Edge): boolean {
    const first = edge & ~3;
    return (this.slots[first] | this.slots[first | 1] | this.slots[first | 2]) >= 0;
  }

  isFreed(edge: Edge): boolean {
    return this.slots[edge & ~3] === FREED;
  }

  zone(edge: Edge): number {
    return this.slots[edge | Slot.Zone];
  }

  setZone(edge: Edge, zone: number): void {
    this.touch(edge);
    this.slots[edge | Slot.Zone] = zone;
  }

  /** One integer per triangle, for the stage at work. */
  tag(edge: Edge): number {
    return this.slots[edge | Slot.Tag];
  }

  setTag(edge: Edge, tag: number): void {
    this.slots[edge | Slot.Tag] = tag;
  }

  setOrigin(edge: Edge, vertex: Vertex): void {
    this.touch(edge);
    this.slots[edge] = vertex;
    if (vertex >= 0) this.setEdgeFrom(vertex, edge);
  }

  setEdgeFrom(vertex: Vertex, edge: Edge): void {
    this.undo?.save(this, 'edgeFrom', vertex, 1);
    this.edgeFrom[vertex] = edge;
  }

  setCorners(edge: Edge, origin: Vertex, destination: Vertex, apex: Vertex): void {
    this.setOrigin(edge, origin);
    this.setOrigin(next(edge), destination);
    this.setOrigin(previous(edge), apex);
  }

  /** Joins an edge to what is beyond it, in both directions. */
  attach(edge: Edge, link: Link): void {
    if (this.undo !== undefined) this.saveLinks(edge, link);
    this.slots[edge | Slot.Link] = link;
    if (link >= 0) this.slots[link | Slot.Link] = edge;
    else this.subsegments.setEdge(~link, edge);
  }

  /** The first edge of a triangle whose corners and links are yet to be set. */
  addTriangle(): Edge {
    let edge = this.lastFreed;
    if (edge === NONE) {
      if (Slot.Count * this.triangleCount === this.slots.length) this.slots = grown(this.slots, 2 * this.slots.length);
      edge = firstEdge(this.triangleCount++);
      this.slots[edge] = FREED;
    } else {
      this.lastFreed = this.slots[edge | EARLIER_FREED] as Edge;
      this.freedCount--;
    }
    this.touch(edge);
    return edge;
  }

  freeTriangle(edge: Edge): void {
    const first = (edge & ~3) as Edge;
    this.touch(first);
    this.slots[first] = FREED;
    this.slots[first | EARLIER_FREED] = this.lastFreed;
    this.setTag(first, 0);
    this.lastFreed = first;
    this.freedCount++;
  }

  /** Counts ghost triangles, if there are any. */
  liveTriangleCount(): number {
    return this.triangleCount - this.freedCount;
  }

  /** Says that the edge's triangle is about to change. */
  touch(edge: Edge): void {
    if (this.isWatched) this.tellWatchers(edge);
  }

  setLogs(logs: readonly ChangeLog[]): void {
    this.logs = logs;
    this.isWatched = logs.length > 0 || this.undo !== undefined;
  }

  setUndo(undo: Undo | undefined): void {
    this.undo = this.subsegments.undo = this.subsegments.segments.undo = undo;
    this.setLogs(this.logs);
  }

  private tellWatchers(edge: Edge): void {
    const { logs } = this;
    this.undo?.save(this, 'slots', edge & ~3, Slot.Count);
    for (let i = 0; i < logs.length; i++) logs[i].note(triangleOf(edge), this.isReal(edge));
  }

  private saveLinks(edge: Edge, link: Link): void {
    this.undo?.save(this, 'slots', edge | Slot.Link, 1);
    if (link >= 0) this.undo?.save(this, 'slots', link | Slot.Link, 1);
  }
}
