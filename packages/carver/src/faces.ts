import { int32s } from '@meshwright/mesh-data/internal';
import { type Edge, firstEdge, NONE, type Store, triangleOf } from '@meshwright/triangle-edge/internal';

/** The face beyond the convex hull. */
export const OUTSIDE = 0;

/** The areas into which subsegments divide a sealed triangulation. */
export class Faces {
  count = 1;
  readonly ofTriangle: Int32Array;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
    this.ofTriangle = int32s(store.triangleCount);
    const pending = int32s(store.triangleCount);
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      if (this.ofTriangle[triangle] === OUTSIDE && store.isReal(firstEdge(triangle)))
        this.flood(triangle, this.count++, pending);
    }
  }

  ofEdge(edge: Edge): number {
    return edge === NONE ? OUTSIDE : this.ofTriangle[triangleOf(edge)];
  }

  ofSide(side: number): number {
    return this.ofEdge(this.store.subsegments.edge(side));
  }

  /**
   * Tours all faces from the outside, depth first. Calls `cross` with the side that it leaves at every subsegment that
   * it steps over, in or back out, and `visit` on first reaching a face.
   */
  tour(cross: (side: number) => void, visit: (face: number) => void): void {
    const firstSide = new Array<number>(this.count).fill(NONE);
    const nextSide: number[] = [];
    for (let side = 0; side < this.store.subsegments.sideCount; side++) {
      nextSide.push(firstSide[this.ofSide(side)]);
      firstSide[this.ofSide(side)] = side;
    }
    const isVisited = firstSide.map((_, face) => face === OUTSIDE);
    const wayBack: number[] = [];
    for (let side = firstSide[OUTSIDE]; side !== NONE || wayBack.length > 0;) {
      if (side === NONE) {
        const entry = wayBack.pop() as number;
        cross(entry ^ 1);
        side = nextSide[entry];
        continue;
      }
      const beyond = this.ofSide(side ^ 1);
      if (isVisited[beyond]) {
        side = nextSide[side];
        continue;
      }
      isVisited[beyond] = true;
      cross(side);
      visit(beyond);
      wayBack.push(side);
      side = firstSide[beyond];
    }
  }

  /** `pending` is a stack with room for every triangle. */
  private flood(seed: number, face: number, pending: Int32Array): void {
    const { store, ofTriangle } = this;
    ofTriangle[seed] = face;
    pending[0] = seed;
    for (let depth = 1; depth > 0;) {
      const first = firstEdge(pending[--depth]);
      for (let edge = first; edge < first + 3; edge++) {
        const twin = store.link(edge) as Edge;
        if (twin < 0 || ofTriangle[triangleOf(twin)] === face) continue;
        ofTriangle[triangleOf(twin)] = face;
        pending[depth++] = triangleOf(twin);
      }
    }
  }
}
