import type { Curve } from '@meshwright/mesh-data';
import { grown, NO_INTEGERS } from '@meshwright/mesh-data/internal';
import { type Edge, NONE } from './edge.js';
import type { Segment, Side } from './handles.js';
import { ADDED, Segments } from './segments.js';
import type { Undo } from './undo.js';

// A subsegment's record. The edge on side s is at 2s, so those of its two sides are at 0 and 2.
const FIRST_USE = 1;
const OTHER_EDGE = 2;
const TAG = 3;
const RECORD = 4;

// A use: twice its segment plus which side runs in that direction, and then the next use.
const NEXT_USE = 1;
const USE = 2;

/**
 * Constrained edges. Subsegment s has the sides 2s and 2s + 1, and is named by either. It has a list of uses: the input
 * segments that run along it. One with no use only closes the boundary. Lists never change, so subsegments share them.
 */
export class Subsegments {
  sideCount = 0;
  readonly segments = new Segments();
  records: Int32Array = NO_INTEGERS;
  usesEnd = 0;
  undo: Undo | undefined = undefined;
  private uses: Int32Array = NO_INTEGERS;

  /** Makes room for so many more input segments, each in one or two pieces. */
  reserve(segments: number): void {
    this.segments.reserve(segments);
    const pieces = segments + (segments >> 1);
    if (2 * this.sideCount + RECORD * segments > this.records.length) {
      this.records = grown(this.records, 4 * this.sideCount + RECORD * pieces);
    }
    if (this.usesEnd + USE * segments > this.uses.length) this.uses = grown(this.uses, 2 * this.usesEnd + USE * pieces);
  }

  /** Returns the new subsegment's first side. The caller attaches its edges. */
  add(): Side {
    const side = this.sideCount;
    const at = 2 * side;
    if (at + RECORD > this.records.length) this.records = grown(this.records, 2 * at + 16 * RECORD);
    const { records } = this;
    records[at] = records[at + FIRST_USE] = records[at + OTHER_EDGE] = NONE;
    this.sideCount = side + 2;
    return side;
  }

  /** Adds the other half of a split, and returns its matching side. */
  addHalfOf(side: Side): Side {
    const half = this.add();
    this.records[2 * half + FIRST_USE] = this.firstUse(side);
    this.setTag(half, this.tag(side));
    return half + (side & 1);
  }

  remove(side: Side): void {
    this.setEdge(side, NONE);
    this.setEdge(side ^ 1, NONE);
    this.setFirstUse(side, NONE);
  }

  /** The triangle edge on this side, or NONE. */
  edge(side: Side): Edge {
    return this.records[2 * side] as Edge;
  }

  setEdge(side: Side, edge: Edge): void {
    this.undo?.save(this, 'records', 2 * side, 1);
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
    return this.records[(2 * side) | TAG];
  }

  setTag(side: Side, tag: number): void {
    this.records[(2 * side) | TAG] = tag;
  }

  /** NONE if it has no use. */
  firstUse(side: Side): number {
    return this.records[2 * (side & ~1) + FIRST_USE];
  }

  nextUse(use: number): number {
    return this.uses[use + NEXT_USE];
  }

  /** Records that a segment runs along a subsegment, in the direction of this side. */
  addUse(side: Side, segment: Segment): void {
    const use = this.usesEnd;
    if (use + USE > this.uses.length) this.uses = grown(this.uses, 2 * use + 16 * USE);
    this.uses[use] = 2 * segment + (side & 1);
    this.uses[use + NEXT_USE] = this.firstUse(side);
    this.setFirstUse(side, use);
    this.usesEnd = use + USE;
  }

  /** Takes one segment off a subsegment. */
  dropUses(side: Side, segment: Segment): void {
    const first = this.firstUse(side);
    this.setFirstUse(side, NONE);
    for (let use = first; use !== NONE; use = this.nextUse(use)) {
      if (this.segmentOf(use) !== segment) this.copyUse(use, side, side);
    }
  }

  /** Lets a use of one side run along another, the same way. */
  copyUse(use: number, from: Side, to: Side): void {
    this.addUse(this.runsAlong(use, from) ? to : to ^ 1, this.segmentOf(use));
  }

  segmentOf(use: number): Segment {
    return this.uses[use] >> 1;
  }

  /** Whether a use runs in the direction of this side. */
  runsAlong(use: number, side: Side): boolean {
    return ((this.uses[use] ^ side) & 1) === 0;
  }

  /** The segments that run along a subsegment, apart from ADDED. */
  segmentsAlong(side: Side): Segment[] {
    const found: Segment[] = [];
    for (let use = this.firstUse(side); use !== NONE; use = this.nextUse(use)) {
      if (this.segmentOf(use) !== ADDED) found.push(this.segmentOf(use));
    }
    return found;
  }

  /** The curve that a subsegment is a chord of. */
  curveOf(side: Side): Curve | undefined {
    if (this.segments.curves.length === 0) return undefined;
    for (let use = this.firstUse(side); use !== NONE; use = this.nextUse(use)) {
      const curve = this.segments.curve(this.segmentOf(use));
      if (curve) return curve;
    }
    return undefined;
  }

  /** Drops the records, uses and segments that edits have left behind. `relink` is told each side's new number. */
  compact(relink: (edge: Edge, side: Side) => void): void {
    const { records, uses, sideCount } = this;
    const newRows = this.segments.compact();
    this.uses = new Int32Array(uses.length);
    this.sideCount = this.usesEnd = 0;
    for (let at = 0; at < 2 * sideCount; at += RECORD) {
      const [edge, firstUse, otherEdge] = [
        records[at] as Edge,
        records[at + FIRST_USE],
        records[at + OTHER_EDGE] as Edge,
      ];
      if (edge === NONE && otherEdge === NONE) continue;
      const side = this.add();
      if (edge !== NONE) relink(edge, side);
      if (otherEdge !== NONE) relink(otherEdge, side ^ 1);
      for (let use = firstUse; use !== NONE; use = uses[use + NEXT_USE]) {
        const segment = uses[use] >> 1;
        this.addUse(side ^ (uses[use] & 1), segment === ADDED ? ADDED : newRows[segment]);
      }
    }
  }

  private setFirstUse(side: Side, use: number): void {
    const at = 2 * (side & ~1) + FIRST_USE;
    this.undo?.save(this, 'records', at, 1);
    this.records[at] = use;
  }
}
