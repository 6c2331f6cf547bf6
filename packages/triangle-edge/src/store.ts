import type { MeshReport } from '@meshwright/mesh-data';
import { float64s, grown, int32s, emptyReport, type Points } from '@meshwright/mesh-data/internal';
import * as edges from './edge.js';
import type { Edge } from './edge.js';
import type { Fan } from './fan.js';
import type { PointId, Vertex } from './handles.js';
import { SpareVertex } from './spare-vertex.js';
import { Subsegments } from './subsegments.js';

// V8 reads an imported binding afresh at each use, but folds a local constant into the code.
const { firstEdge, next, NONE, previous, SLOTS } = edges;

/** The vertex at infinity. A ghost triangle joins it to each hull edge, so that the hull is no special case. */
export const GHOST = -1;
const FREED = -2;

// A triangle's slots: three origins, its zone, three links, its tag. Together they fill half a cache line.
const ZONE = 3;
const LINK = 4;
const TAG = 7;

/** What is beyond an edge: its twin or, if negative, the complement of a subsegment's side. */
export type Link = number;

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
  /** While a stage is at work, its callbacks may read the triangulation but not change it. */
  isBusy = false;
  /** Counts the stages and edits so far. */
  revision = 0;
  report: MeshReport = emptyReport();
  /** Set by the stage that last had bounds to meet. It brings the report's verdict on them up to date. */
  updateReport: (() => void) | undefined = undefined;
  readonly spare: SpareVertex = new SpareVertex(this);
  zones: Zone[] = [{ label: 0, maxArea: Infinity }];
  subsegments = new Subsegments();

  /** The input points are the first vertices, reordered so that neighbours in space are neighbours in memory. */
  inputCount: number;
  pointOfVertex: Int32Array;
  /** Equal points share one vertex. */
  vertexOfPoint: Int32Array;
  /** The longer side of their bounding box. */
  extent: number;
  largestCoordinate: number;
  hasDuplicates = false;
  pointMarkers: Int32Array | undefined = undefined;
  attributeCount: number;
  /** Indexed by point, not by vertex. */
  attributes: Float64Array;

  vertexCount: number;
  xy: Float64Array;
  /** An edge that leaves each vertex, or NONE if no triangle uses it. */
  edgeFrom: Int32Array;

  /** Counts ghost and freed triangles too. */
  triangleCount = 0;
  slots: Int32Array;
  private freed: Edge[] = [];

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
    this.slots = int32s(SLOTS * 2 * capacity);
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
    this.extent = Math.max(maxX - minX, maxY - minY, 0);
    this.largestCoordinate = Math.max(-minX, -minY, maxX, maxY, 0);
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
    this.slots = grown(this.slots, SLOTS * 2 * vertices);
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
    return this.slots[edge | LINK];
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
    return this.slots[edge | ZONE];
  }

  setZone(edge: Edge, zone: number): void {
    this.slots[edge | ZONE] = zone;
  }

  /** One integer per triangle, for the stage at work. */
  tag(edge: Edge): number {
    return this.slots[edge | TAG];
  }

  setTag(edge: Edge, tag: number): void {
    this.slots[edge | TAG] = tag;
  }

  setOrigin(edge: Edge, vertex: Vertex): void {
    this.slots[edge] = vertex;
    if (vertex >= 0) this.edgeFrom[vertex] = edge;
  }

  setCorners(edge: Edge, origin: Vertex, destination: Vertex, apex: Vertex): void {
    this.setOrigin(edge, origin);
    this.setOrigin(next(edge), destination);
    this.setOrigin(previous(edge), apex);
  }

  /** Makes the fan around `hub`, out of its old triangles and two new ones. A hot loop, so it addresses slots directly. */
  makeFan(hub: Vertex, { size, lanes }: Fan): void {
    lanes[4 * size - 6] = this.addTriangle();
    let last: number = (lanes[4 * size - 2] = this.addTriangle());
    const { slots, edgeFrom } = this;
    const zone = slots[lanes[2] | ZONE];
    for (let at = 0, corner = lanes[0]; at < size << 2; at += 4) {
      const edge = (lanes[at | 2] &= ~3) as Edge;
      const link = lanes[at | 1];
      if (corner >= 0) edgeFrom[corner] = edge;
      slots[edge] = corner;
      slots[edge | 1] = corner = lanes[at + 4];
      slots[edge | 2] = hub;
      slots[edge | ZONE] = zone;
      slots[edge | TAG] = 0;
      slots[edge | LINK] = link;
      if (link >= 0) slots[link | LINK] = edge;
      else this.subsegments.setEdge(~link, edge);
      slots[edge | 2 | LINK] = last | 1;
      slots[last | 1 | LINK] = edge | 2;
      last = edge;
    }
    edgeFrom[hub] = last | 2;
  }

  /** Joins an edge to what is beyond it, in both directions. */
  attach(edge: Edge, link: Link): void {
    this.slots[edge | LINK] = link;
    if (link >= 0) this.slots[link | LINK] = edge;
    else this.subsegments.setEdge(~link, edge);
  }

  /** The first edge of a triangle whose corners and links are yet to be set. */
  addTriangle(): Edge {
    if (this.freed.length > 0) return this.freed.pop() as Edge;
    if (SLOTS * this.triangleCount === this.slots.length) this.slots = grown(this.slots, 2 * this.slots.length);
    return firstEdge(this.triangleCount++);
  }

  freeTriangle(edge: Edge): void {
    const first = (edge & ~3) as Edge;
    this.slots[first] = FREED;
    this.setTag(first, 0);
    this.freed.push(first);
  }

  /** Counts ghost triangles, if there are any. */
  liveTriangleCount(): number {
    return this.triangleCount - this.freed.length;
  }
}
