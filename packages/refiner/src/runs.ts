import { turn } from '@meshwright/cdt/internal';
import {
  cosine,
  cross,
  DEGREE,
  distance,
  dot,
  type Edge,
  grown,
  NONE,
  previous,
  roundingStep,
  type Store,
} from '@meshwright/triangle-edge/internal';

/** Below this angle, splitting two segments at their midpoints can make each encroach upon the other for ever. */
const ACUTE = 60;
const ACUTE_COSINE = Math.cos(ACUTE * DEGREE);

/**
 * The straight runs of subsegments, from corner to corner. A run passes through collinear vertices, such as those of
 * an earlier refinement, but ends where another segment meets it. Run r has the ends 2r and 2r + 1.
 */
export class Runs {
  /** The vertex at each end. */
  readonly corners: number[] = [];
  /** Whether another run meets this end at an acute angle, within the mesh. */
  readonly isAcute: boolean[] = [];
  hasAcute = false;
  readonly ofSubsegment: number[];
  /** Vertices from this one on were added by this refinement. */
  readonly firstAdded: number;
  private readonly store: Store;
  /** Per vertex: one more than the run that passes through it, or 0. */
  private through: Int32Array;

  constructor(store: Store) {
    this.store = store;
    this.firstAdded = store.vertexCount;
    this.through = new Int32Array(store.edgeFrom.length);
    this.ofSubsegment = store.subsegments.firstUse.map(() => NONE);
    const sides = 2 * store.subsegments.count;
    const onward = this.findStraightJoints();
    for (let side = 0; side < sides; side += 2) {
      if (this.ofSubsegment[side >> 1] === NONE && store.subsegments.anyEdge(side) !== NONE) this.trace(side, onward);
    }
    for (let side = 0; side < sides; side++) {
      if (store.subsegments.edges[side] !== NONE) this.checkCorner(store.subsegments.edges[side]);
    }
  }

  /** The run that passes through a vertex, or NONE. */
  ofVertex(vertex: number): number {
    return vertex < this.through.length ? this.through[vertex] - 1 : NONE;
  }

  ofEdge(edge: Edge): number {
    return this.ofSubsegment[~this.store.link(edge) >> 1];
  }

  /** Added by refinement, and on no segment. */
  isFree(vertex: number): boolean {
    return vertex >= this.firstAdded && this.ofVertex(vertex) === NONE;
  }

  /** Call after a split has added a vertex and a subsegment to the run. */
  extend(run: number, vertex: number): void {
    this.through = grown(this.through, this.store.edgeFrom.length);
    this.through[vertex] = run + 1;
    this.ofSubsegment.push(run);
  }

  /** A corner where both runs end, or NONE. */
  sharedCorner(one: number, other: number): number {
    const { corners } = this;
    for (let end = 2 * one; end < 2 * one + 2; end++) {
      if (corners[end] === corners[2 * other] || corners[end] === corners[2 * other + 1]) return corners[end];
    }
    return NONE;
  }

  /** The vertex that a side starts at, whether or not the side has a triangle. */
  private startOf(side: number): number {
    const { store } = this;
    const edge = store.subsegments.edges[side];
    return edge === NONE ? store.destination(store.subsegments.edges[side ^ 1]) : store.origin(edge);
  }

  /** Per side: the side that leaves its start in the opposite direction, if no other does. */
  private findStraightJoints(): number[] {
    const { store } = this;
    const { edges } = store.subsegments;
    const onward = edges.map(() => NONE as number);
    // `through` is borrowed to hold one more than the latest side from each vertex, and `onward` the side before that.
    for (let side = 0; side < edges.length; side++) {
      if (store.subsegments.anyEdge(side) === NONE) continue;
      onward[side] = this.through[this.startOf(side)] - 1;
      this.through[this.startOf(side)] = side + 1;
    }
    const joints = edges.map(() => NONE as number);
    for (let vertex = 0; vertex < store.vertexCount; vertex++) {
      const one = this.through[vertex] - 1;
      if (one === NONE) continue;
      this.through[vertex] = 0;
      const other = onward[one];
      if (other === NONE || onward[other] !== NONE) continue;
      if (!isStraight(store, vertex, this.startOf(one ^ 1), this.startOf(other ^ 1))) continue;
      joints[one] = other;
      joints[other] = one;
    }
    return joints;
  }

  private trace(first: number, onward: number[]): void {
    const run = this.corners.length >> 1;
    this.ofSubsegment[first >> 1] = run;
    for (let direction = 0; direction < 2; direction++) {
      let side = first + direction;
      for (; onward[side] !== NONE && this.ofSubsegment[onward[side] >> 1] === NONE; side = onward[side] ^ 1) {
        this.through[this.startOf(side)] = run + 1;
        this.ofSubsegment[onward[side] >> 1] = run;
      }
      this.corners.push(this.startOf(side));
      this.isAcute.push(false);
    }
  }

  /** Looks at the angle from a subsegment to the next one counterclockwise about its origin. */
  private checkCorner(edge: Edge): void {
    const { store } = this;
    const corner = store.origin(edge);
    let closing = previous(edge);
    while (!store.isSubsegment(closing)) closing = previous(store.twin(closing));
    const a = store.destination(edge);
    const b = store.origin(closing);
    if (!(cosine(store, corner, a, b) > ACUTE_COSINE) || turn(store, corner, a, b) <= 0) return;
    this.hasAcute = true;
    for (const run of [this.ofEdge(edge), this.ofEdge(closing)]) {
      this.isAcute[2 * run + (this.corners[2 * run] === corner ? 0 : 1)] = true;
    }
  }
}

function isStraight(store: Store, joint: number, a: number, b: number): boolean {
  const tolerance = 8 * roundingStep(store, a, b) * distance(store, a, b);
  return dot(store, joint, a, b) < 0 && Math.abs(cross(store, joint, a, b)) <= tolerance;
}
