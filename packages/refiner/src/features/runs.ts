import { grown, int32s } from '@meshwright/mesh-data/internal';
import {
  cross,
  distance,
  dot,
  type Edge,
  next,
  NONE,
  previous,
  roundingStep,
  type Run,
  type Side,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

/** Below 60°, splitting two segments at their midpoints can make each encroach upon the other for ever. */
const ACUTE_TANGENT = 1.732;
/** The tiniest angles round to either sign, so only one whose tangent is below this is taken for reflex. */
const REFLEX_TANGENT = -1e-12;
/** An angle whose tangent is farther from 0 is clearly no straight one, which spares it the careful test. */
const NEARLY_STRAIGHT_TANGENT = 1e-3;
/** In rounding steps: how far off the line between its neighbours a vertex may be, and still count as on it. */
const IN_LINE = 8;

/**
 * The straight runs of subsegments, from corner to corner. A run passes through collinear vertices, such as those of
 * an earlier refinement, but ends where another segment meets it. Run r has the ends 2r and 2r + 1. It takes its number
 * from one of its subsegments, and is the tag of them all.
 */
export class Runs {
  hasAcute = false;
  /** Vertices from this one on were added by this refinement. */
  private readonly firstAdded: Vertex;
  private readonly store: Store;
  /** Per end: twice its vertex, plus one if another run meets it there at an acute angle within the mesh. */
  private readonly ends: Int32Array;
  /** Per vertex: one more than the run that passes through it, or 0. */
  private through: Int32Array;
  private readonly tangents = new Map<Vertex, number>();

  constructor(store: Store) {
    const { subsegments } = store;
    this.store = store;
    this.firstAdded = store.vertexCount;
    this.through = int32s(store.edgeFrom.length);
    // At first each subsegment is a run, and its sides' starts are the ends.
    this.ends = int32s(subsegments.sideCount);
    const joints = this.examineCorners();
    if (joints.length > 0) this.joinUp(joints);
  }

  corner(end: number): Vertex {
    return this.ends[end] >> 1;
  }

  isAcute(end: number): boolean {
    return (this.ends[end] & 1) === 1;
  }

  hasAcuteEnd(run: Run): boolean {
    return this.isAcute(2 * run) || this.isAcute(2 * run + 1);
  }

  /** The run that passes through a vertex, or NONE. */
  ofVertex(vertex: Vertex): Run {
    return vertex < this.through.length ? this.through[vertex] - 1 : NONE;
  }

  ofEdge(edge: Edge): Run {
    return this.store.subsegments.tag(~this.store.link(edge));
  }

  isAdded(vertex: Vertex): boolean {
    return vertex >= this.firstAdded;
  }

  /** Added by this refinement, and on no segment. */
  isFree(vertex: Vertex): boolean {
    return this.isAdded(vertex) && this.ofVertex(vertex) < 0;
  }

  addVertex(run: Run, vertex: Vertex): void {
    this.through = grown(this.through, this.store.edgeFrom.length);
    this.through[vertex] = run + 1;
  }

  endsAt(run: Run, vertex: Vertex): boolean {
    return this.corner(2 * run) === vertex || this.corner(2 * run + 1) === vertex;
  }

  /** A corner where both runs end, or NONE. */
  sharedCorner(one: Run, other: Run): Vertex {
    if (this.endsAt(other, this.corner(2 * one))) return this.corner(2 * one);
    return this.endsAt(other, this.corner(2 * one + 1)) ? this.corner(2 * one + 1) : NONE;
  }

  /** The runs with an acute end that pass through the edge's origin, or bound its sector there. */
  acuteRunsAt(start: Edge): Run[] {
    const through = this.ofVertex(this.store.origin(start));
    const found = through === NONE ? this.subsegmentsBeside(start).map((edge) => this.ofEdge(edge)) : [through];
    return found.filter((run) => this.hasAcuteEnd(run));
  }

  /** The two subsegments that bound the edge's sector at its origin, or none. */
  subsegmentsBeside(start: Edge): Edge[] {
    const { store } = this;
    let edge = start;
    while (!store.isSubsegment(edge)) if ((edge = next(store.twin(edge))) === start) return [];
    return [edge, closingEdge(store, start)];
  }

  /** The tangent of the sharpest acute angle at a corner. */
  sharpestAt(corner: Vertex): number {
    return this.tangents.get(corner) ?? Infinity;
  }

  private noteAcute(corner: Vertex, tangent: number): void {
    this.hasAcute = true;
    this.tangents.set(corner, Math.min(this.sharpestAt(corner), Math.abs(tangent)));
  }

  /** Returns the joints. In the constructor, this long loop would have V8 deoptimize it on every call. */
  private examineCorners(): Side[] {
    const { subsegments } = this.store;
    const joints: Side[] = [];
    for (let side = 0; side < subsegments.sideCount; side++) {
      subsegments.setTag(side, side >> 1);
      if (subsegments.edge(side) >= 0) this.examineCorner(side, joints);
    }
    return joints;
  }

  /** Looks at the angle from a side to the next subsegment counterclockwise about its start. */
  private examineCorner(side: Side, joints: Side[]): void {
    const { store, ends } = this;
    const edge = store.subsegments.edge(side);
    const closing = closingEdge(store, edge);
    const otherSide = ~store.link(closing) ^ 1;
    const corner = store.origin(edge);
    const a = store.destination(edge);
    const b = store.origin(closing);
    const along = dot(store, corner, a, b);
    const across = cross(store, corner, a, b);
    const isAcute = a !== b && across < ACUTE_TANGENT * along && across > REFLEX_TANGENT * along;
    ends[side] |= 2 * corner + +isAcute;
    ends[otherSide] |= 2 * corner + +isAcute;
    if (isAcute) this.noteAcute(corner, across / along);
    const isNearlyStraight = Math.abs(across) < NEARLY_STRAIGHT_TANGENT * -along;
    const mayJoin = isNearlyStraight || (along < 0 && store.subsegments.curveOf(side) !== undefined);
    if (mayJoin && this.isJoint(edge, closing)) joints.push(side, otherSide);
  }

  /** Whether two subsegments are in line to within rounding, and nothing meets them from behind. */
  private isJoint(edge: Edge, closing: Edge): boolean {
    const { store } = this;
    const a = store.destination(edge);
    const b = store.origin(closing);
    const piece = store.subsegments.curveOf(~store.link(edge));
    if (piece !== store.subsegments.curveOf(~store.link(closing))) return false;
    const tolerance = IN_LINE * roundingStep(store, a, b) * distance(store, a, b);
    if (!piece && Math.abs(cross(store, store.origin(edge), a, b)) > tolerance) return false;
    const behind = store.twin(closing);
    return (behind === NONE ? NONE : closingEdge(store, behind)) === store.twin(edge);
  }

  /** `joints` holds pairs of sides that leave one vertex in opposite directions. */
  private joinUp(joints: Side[]): void {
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
function closingEdge(store: Store, edge: Edge): Edge {
  let closing = previous(edge);
  while (!store.isSubsegment(closing)) closing = previous(store.link(closing) as Edge);
  return closing;
}
