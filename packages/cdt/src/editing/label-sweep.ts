// When a point moves, each of its segments sweeps a triangle. If a segment parts two labels, the area that it sweeps
// changes label. That has one right answer only while no other segment is in the way, so anything else is refused.

import { MeshError } from '@meshwright/mesh-data';
import { orientation } from '@meshwright/predicates';
import {
  ChangeLog,
  type Edge,
  firstEdge,
  haveSameZone,
  isBorder,
  NONE,
  piecesOf,
  positionOf,
  type Segment,
  spokesOf,
  type Store,
  subsegmentsAt,
  triangleOf,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

type Position = [number, number];

/** A segment that parts two zones, and the end of it that stays. */
interface Border {
  segment: Segment;
  pivot: Vertex;
  left: number;
  right: number;
}

export class LabelSweep {
  private readonly store: Store;
  private readonly vertex: Vertex;
  private readonly start: Position;
  private readonly borders: Border[] = [];
  /** The other segments that move. Labels spread across them. */
  private readonly breakLines: Segment[] = [];
  /** Lifting the borders lets flips mix up the zones of these triangles. */
  private readonly changed = new ChangeLog();

  private constructor(store: Store, vertex: Vertex) {
    this.store = store;
    this.vertex = vertex;
    this.start = positionOf(store, vertex);
  }

  /** Undefined if none of the segments that end at the vertex parts two labels. */
  static begin(store: Store, vertex: Vertex, following: Segment[]): LabelSweep | undefined {
    const { subsegments } = store;
    const sweep = new LabelSweep(store, vertex);
    for (const segment of following) {
      const pieces = piecesOf(store, segment, vertex);
      if (!pieces.some(({ side }) => isBorder(store, subsegments.edge(side)))) {
        sweep.breakLines.push(segment);
        continue;
      }
      const [from, to] = [subsegments.segments.from(segment), subsegments.segments.to(segment)];
      const [left, right] = [pieces[0].side, pieces[0].side ^ 1].map((side) => store.zone(subsegments.edge(side)));
      sweep.borders.push({ segment, pivot: from === vertex ? to : from, left, right });
    }
    if (sweep.borders.length === 0) return undefined;
    sweep.checkNothingMeets();
    store.setLogs([...store.logs, sweep.changed]);
    return sweep;
  }

  /** With the borders lifted: refuses the move if they would pass over a vertex of another segment. */
  checkClear(x: number, y: number): void {
    const { store } = this;
    for (const { pivot } of this.borders) {
      const corners: Position[] = [positionOf(store, pivot), this.start, [x, y]];
      if (orientation(...corners[0], ...corners[1], ...corners[2]) < 0) corners.reverse();
      const isPivot = (vertex: Vertex): boolean => this.borders.some((border) => border.pivot === vertex);
      for (const vertex of verticesIn(store, corners, pivot)) {
        if (vertex !== pivot && (isPivot(vertex) || subsegmentsAt(store, vertex).length > 0)) this.refuse();
      }
    }
  }

  /** With the borders back: spreads each one's two zones over whatever has changed or was swept. */
  relabel(): void {
    const { store } = this;
    this.checkNothingMeets();
    const pending = new Set(this.changed.triangles);
    const spread = (first: Edge, zone: number): void => {
      store.setZone(first, zone);
      for (const stack = [first]; stack.length > 0;) {
        const triangle = triangleOf(stack.pop() as Edge);
        for (let edge = firstEdge(triangle); edge < firstEdge(triangle) + 3; edge++) {
          const twin = store.twin(edge);
          if (!this.isPassable(edge) || (!pending.delete(triangleOf(twin)) && haveSameZone(store, edge, twin))) {
            continue;
          }
          store.setZone(twin, zone);
          stack.push(twin);
        }
      }
    };
    for (const { segment, pivot, left, right } of this.borders) {
      for (const { side } of piecesOf(store, segment, pivot)) {
        spread(store.subsegments.edge(side), left);
        spread(store.subsegments.edge(side ^ 1), right);
      }
    }
  }

  end(): void {
    this.store.setLogs(this.store.logs.filter((log) => log !== this.changed));
  }

  private isPassable(edge: Edge): boolean {
    const { store } = this;
    const { subsegments } = store;
    if (!store.isSubsegment(edge)) return true;
    for (let use = subsegments.firstUse(~store.link(edge)); use !== NONE; use = subsegments.nextUse(use)) {
      if (!this.breakLines.includes(subsegments.segmentOf(use))) return false;
    }
    return store.twin(edge) !== NONE;
  }

  /** Between its ends, a border may have only the moving segments that share both of them for company. */
  private checkNothingMeets(): void {
    const { store, borders } = this;
    const { subsegments } = store;
    for (const { segment, pivot } of borders) {
      const isCompany = (other: Segment): boolean =>
        borders.some((one) => one.segment === other && one.pivot === pivot);
      for (const { side, from } of piecesOf(store, segment, pivot)) {
        const isJunction = from !== subsegments.segments.from(segment) && subsegmentsAt(store, from).length > 2;
        if (isJunction || subsegments.isBoundary(side) || !subsegments.segmentsAlong(side).every(isCompany)) {
          this.refuse();
        }
      }
    }
  }

  private refuse(): never {
    const cause = 'a border between labels ends there, and would meet or pass another segment';
    throw new MeshError('invalid-edit', `Point ${this.store.pointOf(this.vertex)} cannot move: ${cause}.`);
  }
}

/** The vertices in or on a counterclockwise triangle, which has the vertex `corner` for a corner and may be flat. */
function verticesIn(store: Store, corners: Position[], corner: Vertex): Vertex[] {
  const isApart = (positions: Position[]): boolean =>
    corners.some((a, k) => positions.every((p) => orientation(...a, ...corners[(k + 1) % 3], ...p) < 0)) ||
    [0, 1].some((axis) => {
      const values = corners.map((position) => position[axis]);
      return (
        positions.every((p) => p[axis] < Math.min(...values)) || positions.every((p) => p[axis] > Math.max(...values))
      );
    });
  const found = new Set<Vertex>();
  const reached = new Set(spokesOf(store, corner).map(triangleOf));
  for (const triangle of reached) {
    for (let edge = firstEdge(triangle); edge < firstEdge(triangle) + 3; edge++) {
      const ends = [store.origin(edge), store.destination(edge)].map((end) => positionOf(store, end));
      if (!isApart([ends[0]])) found.add(store.origin(edge));
      if (store.twin(edge) !== NONE && !isApart(ends)) reached.add(triangleOf(store.twin(edge)));
    }
  }
  return [...found];
}
