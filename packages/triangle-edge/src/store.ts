import type { Mesh, MeshReport } from '@meshwright/mesh-data';
import { float64s, grown, int32s, NO_INTEGERS, emptyReport, type Points } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, next, NONE, previous, Slot, triangleOf } from './edge.js';
import { type Fan, Lane } from './fan.js';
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
  private isWatched = false;

  /** The input points are the first vertices, reordered so that neighbours in space are neighbours in memory. */
  inputCount: number;
  pointOfVertex: Int32Array;
  /** Equal points share one vertex. */
  vertexOfPoint: Int32Array;
  /** The longer side of their bounding box. */
  extent: number;
  largestCoordinate: number;
  private readonly bounds: [minX: number, minY: number, maxX: number, maxY: number];
  hasDuplicates = false;
  /** Whether some segment, or part of one, has been removed with the triangles on both its sides. */
  hasLostSegments = false;
  /** Indexed by point, and shorter if the rest are 0. */
  pointMarkers: Int32Array = NO_INTEGERS;
  attributeCount: number;
  /** Indexed by point, not by vertex. */
  attributes: Float64Array;

  vertexCount: number;
  xy: Float64Array;
  /** An edge that leaves each vertex, or NONE if no triangle uses it. */
  edgeFrom: Int32Array;
  /** See vertex-kinds.ts. Shorter if the rest are plain. */
  kinds: Uint8Array = NO_KINDS;
  releasedVertices: Vertex[] = [];

  /** Counts ghost and freed triangles too. */
  triangleCount = 0;
  slots: Int32Array;
  freedCount = 0;
  lastFreed: Edge = NONE;

  /** Vertex i is point `order[i]`. There is room for `spareVertices` more. */
  constructor(points: Points, order: Int32Array, spareVertices: number) {
    const count = order.length;
    const capacity = count + spareVertices + 1;
    this.inputCount = this.vertexCount = count;
    this.pointOfVertex = order;
    this.vertexOfPoint = int32s(count);
    this.attributeCount = points.attributeCount;
    this.attributes = grown(points.attributes, capacity * points.attributeCount);
    this.xy = float64s(2 * capacity);
    this.edgeFrom = int32s(capacity);
    this.slots = int32s(Slot.Count * 2 * capacity);
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let vertex = 0; vertex < count; vertex++) {
      const point = order[vertex];
      const x = points.xy[2 * point];
      const y = points.xy[2 * point + 1];
      this.vertexOfPoint[point] = vertex;
      this.edgeFrom[vertex] = NONE;
      this.place(vertex, x, y);
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    this.bounds = [minX, minY, maxX, maxY];
    this.extent = Math.max(maxX - minX, maxY - minY, 0);
    this.largestCoordinate = Math.max(-minX, -minY, maxX, maxY, 0);
  }

  /** For a vertex that an edit has put in. */
  widenBoundsTo(vertex: Vertex): void {
    const { bounds } = this;
    for (let axis = 0; axis < 2; axis++) {
      const value = this.xy[2 * vertex + axis];
      bounds[axis] = Math.min(bounds[axis], value);
      bounds[axis + 2] = Math.max(bounds[axis + 2], value);
      this.extent = Math.max(this.extent, bounds[axis + 2] - bounds[axis]);
      this.largestCoordinate = Math.max(this.largestCoordinate, Math.abs(value));
    }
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

  placeBetween(vertex: Vertex, a: number, b: number, fraction: number): void {
    this.place(vertex, this.x(a) + fraction * (this.x(b) - this.x(a)), this.y(a) + fraction * (this.y(b) - this.y(a)));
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
    if (this.isWatched) this.touch(edge);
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
    if (this.isWatched) this.touch(edge);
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

  /** Makes the fan around `hub`, out of its old triangles and two new ones. A hot loop, so it addresses slots directly. */
  makeFan(hub: Vertex, fan: Fan): void {
    const { size, lanes } = fan;
    if (this.isWatched) this.touchFan(hub, fan);
    const end = size * Lane.Count;
    lanes[end - 2 * Lane.Count + Lane.Triangle] = this.addTriangle();
    let last: number = (lanes[end - Lane.Count + Lane.Triangle] = this.addTriangle());
    const { slots, edgeFrom } = this;
    const zone = slots[lanes[Lane.Triangle] | Slot.Zone];
    for (let at = 0, corner = lanes[Lane.Corner]; at < end; at += Lane.Count) {
      const rim = (lanes[at | Lane.Triangle] &= ~3) as Edge;
      const inward = rim | 1;
      const outward = rim | 2;
      const link = lanes[at | Lane.Link];
      if (corner >= 0) edgeFrom[corner] = rim;
      slots[rim] = corner;
      slots[inward] = corner = lanes[at + Lane.Count];
      slots[outward] = hub;
      slots[rim | Slot.Zone] = zone;
      slots[rim | Slot.Tag] = 0;
      slots[rim | Slot.Link] = link;
      if (link >= 0) slots[link | Slot.Link] = rim;
      else this.subsegments.setEdge(~link, rim);
      slots[outward | Slot.Link] = last | 1;
      slots[last | 1 | Slot.Link] = outward;
      last = rim;
    }
    edgeFrom[hub] = last | 2;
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
    if (this.isWatched) this.touch(edge);
    return edge;
  }

  freeTriangle(edge: Edge): void {
    const first = (edge & ~3) as Edge;
    if (this.isWatched) this.touch(first);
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
    const { logs } = this;
    this.undo?.save(this, 'slots', edge & ~3, Slot.Count);
    for (let i = 0; i < logs.length; i++) logs[i].note(triangleOf(edge), this.isReal(edge));
  }

  setLogs(logs: readonly ChangeLog[]): void {
    this.logs = logs;
    this.isWatched = logs.length > 0 || this.undo !== undefined;
  }

  setUndo(undo: Undo | undefined): void {
    this.undo = this.subsegments.undo = this.subsegments.segments.undo = undo;
    this.setLogs(this.logs);
  }

  private touchFan(hub: Vertex, fan: Fan): void {
    for (let i = 0; i < fan.size - 2; i++) this.touch(fan.triangle(i));
    if (this.undo === undefined) return;
    this.undo.save(this, 'edgeFrom', hub, 1);
    for (let i = 0; i < fan.size; i++) {
      if (fan.corner(i) >= 0) this.undo.save(this, 'edgeFrom', fan.corner(i), 1);
      if (fan.link(i) >= 0) this.undo.save(this, 'slots', fan.link(i) | Slot.Link, 1);
    }
  }

  private saveLinks(edge: Edge, link: Link): void {
    this.undo?.save(this, 'slots', edge | Slot.Link, 1);
    if (link >= 0) this.undo?.save(this, 'slots', link | Slot.Link, 1);
  }
}
