import { grown, int32s } from '@meshwright/mesh-data/internal';
import {
  cross,
  distance,
  dot,
  type Edge,
  NONE,
  previous,
  roundingStep,
  type Store,
} from '@meshwright/triangle-edge/internal';

/** Below 60°, splitting two segments at their midpoints can make each encroach upon the other for ever. */
const ACUTE_TANGENT = 1.732;

/**
 * The straight runs of subsegments, from corner to corner. A run passes through collinear vertices, such as those of
 * an earlier refinement, but ends where another segment meets it. Run r has the ends 2r and 2r + 1. It takes its number
 * from one of its subsegments, and is the tag of them all.
 */
export class Runs {
  hasAcute = false;
  /** Vertices from this one on were added by this refinement. */
  readonly firstAdded: number;
  private readonly store: Store;
  /** Per end: twice its vertex, plus one if another run meets it there at an acute angle within the mesh. */
  private readonly ends: Int32Array;
  /** Per vertex: one more than the run that passes through it, or 0. */
  private through: Int32Array;

  constructor(store: Store) {
    const { subsegments } = store;
    this.store = store;
    this.firstAdded = store.vertexCount;
    this.through = int32s(store.edgeFrom.length);
    // At first each subsegment is a run, and its sides' starts are the ends.
    this.ends = int32s(subsegments.sideCount);
    const joints: number[] = [];
    for (let side = 0; side < subsegments.sideCount; side++) {
      subsegments.setTag(side, side >> 1);
      if (subsegments.edge(side) >= 0) this.examineCorner(side, joints);
    }
    if (joints.length > 0) this.joinUp(joints);
  }

  corner(end: number): number {
    return this.ends[end] >> 1;
  }

  isAcute(end: number): boolean {
    return (this.ends[end] & 1) === 1;
  }

  /** The run that passes through a vertex, or NONE. */
  ofVertex(vertex: number): number {
    return vertex < this.through.length ? this.through[vertex] - 1 : NONE;
  }

  ofEdge(edge: Edge): number {
    return this.store.subsegments.tag(~this.store.link(edge));
  }

  /** Added by refinement, and on no segment. */
  isFree(vertex: number): boolean {
    return vertex >= this.firstAdded && this.ofVertex(vertex) < 0;
  }

  addVertex(run: number, vertex: number): void {
    this.through = grown(this.through, this.store.edgeFrom.length);
    this.through[vertex] = run + 1;
  }

  endsAt(run: number, vertex: number): boolean {
    return this.corner(2 * run) === vertex || this.corner(2 * run + 1) === vertex;
  }

  /** A corner where both runs end, or NONE. */
  sharedCorner(one: number, other: number): number {
    if (this.endsAt(other, this.corner(2 * one))) return this.corner(2 * one);
    return this.endsAt(other, this.corner(2 * one + 1)) ? this.corner(2 * one + 1) : NONE;
  }

  /** Looks at the angle from a side to the next subsegment counterclockwise about its start. */
  private examineCorner(side: number, joints: number[]): void {
    const { store, ends } = this;
    const edge = store.subsegments.edge(side);
    const closing = closingEdge(store, edge);
    const otherSide = ~store.link(closing) ^ 1;
    const corner = store.origin(edge);
    const a = store.destination(edge);
    const b = store.origin(closing);
    const along = dot(store, corner, a, b);
    const across = cross(store, corner, a, b);
    // The tiniest angles round to either sign, so only a clearly negative one is taken for reflex.
    const isAcute = a !== b && across < ACUTE_TANGENT * along && across > -1e-12 * along;
    ends[side] |= 2 * corner + +isAcute;
    ends[otherSide] |= 2 * corner + +isAcute;
    if (isAcute) this.hasAcute = true;
    if (along < 0 && Math.abs(across) < -1e-3 * along && this.isJoint(edge, closing)) joints.push(side, otherSide);
  }

  /** Whether two subsegments are in line to within rounding, and nothing meets them from behind. */
  private isJoint(edge: Edge, closing: Edge): boolean {
    const { store } = this;
    const a = store.destination(edge);
    const b = store.origin(closing);
    const tolerance = 8 * roundingStep(store, a, b) * distance(store, a, b);
    if (Math.abs(cross(store, store.origin(edge), a, b)) > tolerance) return false;
    const behind = store.twin(closing);
    return (behind === NONE ? NONE : closingEdge(store, behind)) === store.twin(edge);
  }

  /** `joints` holds pairs of sides that leave one vertex in opposite directions. */
  private joinUp(joints: number[]): void {
    const { subsegments } = this.store;
    const onward = int32s(subsegments.sideCount).fill(NONE);
    for (let i = 0; i < joints.length; i++) onward[joints[i]] = joints[i ^ 1];
    for (const first of joints) {
      const run = first >> 1;
      if (subsegments.tag(first) !== run) continue;
      for (let end = 2 * run; end < 2 * run + 2; end++) {
        let side = end;
        for (; onward[side] !== NONE && subsegments.tag(onward[side]) !== run; side = onward[side] ^ 1) {
          this.through[this.corner(side)] = run + 1;
          subsegments.setTag(onward[side], run);
        }
        this.ends[end] = this.ends[side];
      }
    }
  }
}

/** The first subsegment counterclockwise about the edge's origin, as an edge that points at it. */
export function closingEdge(store: Store, edge: Edge): Edge {
  let closing = previous(edge);
  while (!store.isSubsegment(closing)) closing = previous(store.link(closing) as Edge);
  return closing;
}
