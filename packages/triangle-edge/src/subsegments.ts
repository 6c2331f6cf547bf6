import { type Edge, NONE } from './edge.js';

/** The source of a constrained edge that the mesher added and that the output lists. */
export const ADDED = -1;

/**
 * Constrained edges. Subsegment s has the sides 2s and 2s + 1, and a list of uses: the input segments that run along
 * it. One with no use only closes the boundary.
 */
export class Subsegments {
  /** The triangle edge on each side, or NONE. A subsegment with neither is gone. */
  edges: Edge[] = [];
  /** The first use of each subsegment, or NONE. Lists never change, so the halves of a split share theirs. */
  firstUse: number[] = [];
  nextUse: number[] = [];
  /** Per use: twice its input segment, plus which side runs in that segment's direction. */
  uses: number[] = [];

  /** Two vertices per input segment. */
  segmentEnds: number[] = [];
  segmentMarkers: number[] = [];
  /** What the output calls each input segment, if not by its index. */
  segmentNames: ArrayLike<number> | undefined = undefined;

  get count(): number {
    return this.firstUse.length;
  }

  /** Returns the new subsegment's first side. */
  add(firstUse: number): number {
    this.firstUse.push(firstUse);
    return this.edges.push(NONE, NONE) - 2;
  }

  remove(side: number): void {
    this.edges[side] = this.edges[side ^ 1] = NONE;
  }

  /** The edge on this side or else on the other; NONE if the subsegment is gone. */
  anyEdge(side: number): Edge {
    return this.edges[side] === NONE ? this.edges[side ^ 1] : this.edges[side];
  }

  isBoundary(side: number): boolean {
    return this.edges[side] === NONE || this.edges[side ^ 1] === NONE;
  }

  /** Records that an input segment runs along a subsegment, in the direction of this side. */
  addUse(side: number, source: number): void {
    this.nextUse.push(this.firstUse[side >> 1]);
    this.firstUse[side >> 1] = this.uses.push(2 * source + (side & 1)) - 1;
  }

  sourceOf(use: number): number {
    return this.uses[use] >> 1;
  }

  /** Whether a use runs in the direction of this side. */
  runsAlong(use: number, side: number): boolean {
    return ((this.uses[use] ^ side) & 1) === 0;
  }
}
