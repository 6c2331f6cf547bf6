import { grown } from '@meshwright/mesh-data/internal';
import { type Edge, NONE } from './edge.js';
import type { Side } from './handles.js';

/** The source of a constrained edge that the mesher added and that the output lists. */
export const ADDED = -1;

/** Shared by all stores until they have subsegments, which many never do. */
const EMPTY = /* @__PURE__ */ new Int32Array(0);

/**
 * Constrained edges. Subsegment s has the sides 2s and 2s + 1, and is named by either. It has a list of uses: the input
 * segments that run along it. One with no use only closes the boundary.
 */
export class Subsegments {
  sideCount = 0;
  /** Two vertices per input segment. */
  segmentEnds: Int32Array = EMPTY;
  /** One per input segment, but shorter if the rest are 0. */
  segmentMarkers: Int32Array = EMPTY;
  /** What the output calls each input segment, if not by its index. */
  segmentNames: Int32Array | undefined = undefined;

  /** Per subsegment: the edge on one side, its first use, the edge on the other side, its tag. */
  private records: Int32Array = EMPTY;
  /** Per use: twice its input segment plus which side runs in that direction, and the next use. */
  private uses: Int32Array = EMPTY;
  private usesEnd = 0;

  get segmentCount(): number {
    return this.segmentEnds.length >> 1;
  }

  /** Makes room for so many more input segments, and returns the number of the first. The caller sets their ends. */
  addSegments(count: number, markers: Int32Array | undefined): number {
    const first = this.segmentCount;
    this.segmentEnds = grown(this.segmentEnds, 2 * (first + count));
    this.records = grown(this.records, 2 * this.sideCount + 6 * count);
    this.uses = grown(this.uses, this.usesEnd + 3 * count);
    if (markers) (this.segmentMarkers = grown(this.segmentMarkers, first + count)).set(markers, first);
    return first;
  }

  markerOf(source: number): number {
    return source >= 0 && source < this.segmentMarkers.length ? this.segmentMarkers[source] : 0;
  }

  /** Returns the new subsegment's first side. The caller attaches its edges. */
  add(): Side {
    const side = this.sideCount;
    if (2 * side + 4 > this.records.length) this.records = grown(this.records, 4 * side + 64);
    const { records } = this;
    records[2 * side] = records[2 * side + 1] = records[2 * side + 2] = NONE;
    this.sideCount = side + 2;
    return side;
  }

  /** Adds the other half of a split, and returns its matching side. Lists of uses never change, so it shares the list. */
  addHalfOf(side: Side): Side {
    const half = this.add();
    this.records[2 * half + 1] = this.firstUse(side);
    this.setTag(half, this.tag(side));
    return half + (side & 1);
  }

  remove(side: Side): void {
    this.setEdge(side, NONE);
    this.setEdge(side ^ 1, NONE);
    this.records[2 * (side & ~1) + 1] = NONE;
  }

  /** The triangle edge on this side, or NONE. */
  edge(side: Side): Edge {
    return this.records[2 * side] as Edge;
  }

  setEdge(side: Side, edge: Edge): void {
    this.records[2 * side] = edge;
  }

  /** The edge on this side or else on the other; NONE if the subsegment is gone. */
  anyEdge(side: Side): Edge {
    const edge = this.edge(side);
    return edge < 0 ? this.edge(side ^ 1) : edge;
  }

  isBoundary(side: Side): boolean {
    return (this.edge(side) | this.edge(side ^ 1)) < 0;
  }

  /** One integer per subsegment, for the stage at work. */
  tag(side: Side): number {
    return this.records[(2 * side) | 3];
  }

  setTag(side: Side, tag: number): void {
    this.records[(2 * side) | 3] = tag;
  }

  /** NONE if it has no use. */
  firstUse(side: Side): number {
    return this.records[2 * (side & ~1) + 1];
  }

  nextUse(use: number): number {
    return this.uses[use + 1];
  }

  /** Records that an input segment runs along a subsegment, in the direction of this side. */
  addUse(side: Side, source: number): void {
    const use = this.usesEnd;
    if (use + 2 > this.uses.length) this.uses = grown(this.uses, 2 * use + 32);
    this.uses[use] = 2 * source + (side & 1);
    this.uses[use + 1] = this.firstUse(side);
    this.records[2 * (side & ~1) + 1] = use;
    this.usesEnd = use + 2;
  }

  sourceOf(use: number): number {
    return this.uses[use] >> 1;
  }

  /** Whether a use runs in the direction of this side. */
  runsAlong(use: number, side: Side): boolean {
    return ((this.uses[use] ^ side) & 1) === 0;
  }
}
