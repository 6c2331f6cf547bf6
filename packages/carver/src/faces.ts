import { int32s } from '@meshwright/mesh-data/internal';
import {
  centroidOf,
  cross,
  type Edge,
  firstEdge,
  NONE,
  Role,
  type Side,
  type Store,
  triangleOf,
} from '@meshwright/triangle-edge/internal';

/** The face beyond the convex hull. */
export const OUTSIDE = 0;

/**
 * The faces into which subsegments divide a sealed triangulation. Faces that only the borders of regions part make one
 * area, which goes by the number of one of them.
 */
export class Faces {
  count = 1;
  readonly ofTriangle: Int32Array;
  private readonly store: Store;
  /** Per face: its first triangle, and a face of the same area that is nearer to the one it goes by. */
  private readonly seeds = [NONE as number];
  private readonly parents = [OUTSIDE];
  private readonly openAreas = [false];
  private sizes: number[] | undefined = undefined;

  constructor(store: Store) {
    this.store = store;
    this.ofTriangle = int32s(store.triangleCount);
    const pending = int32s(store.triangleCount);
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      if (this.ofTriangle[triangle] === OUTSIDE && store.isReal(firstEdge(triangle))) {
        this.flood(triangle, this.count++, pending);
      }
    }
    const { subsegments } = store;
    const passable: Side[] = [];
    for (let side = 0; side < subsegments.sideCount; side += 2) if (!this.encloses(side)) passable.push(side);
    for (const side of passable) {
      if (!subsegments.isBoundary(side)) {
        this.parents[this.areaOf(this.ofSide(side))] = this.areaOf(this.ofSide(side ^ 1));
      }
    }
    for (const side of passable) {
      if (subsegments.isBoundary(side)) this.openAreas[this.areaOf(this.ofEdge(subsegments.anyEdge(side)))] = true;
    }
  }

  areaOf(face: number): number {
    const { parents } = this;
    while (parents[face] !== face) face = parents[face] = parents[parents[face]];
    return face;
  }

  /** Whether no segment parts the face from the outside. */
  isOpen(face: number): boolean {
    return this.openAreas[this.areaOf(face)];
  }

  /** A position inside the face. */
  placeOf(face: number): [number, number] {
    return centroidOf(this.store, firstEdge(this.seeds[face]));
  }

  smallestOf(areas: number[]): number {
    const sizes = (this.sizes ??= this.measureAreas());
    return areas.reduce((least, area) => (sizes[area] < sizes[least] ? area : least));
  }

  ofEdge(edge: Edge): number {
    return edge === NONE ? OUTSIDE : this.ofTriangle[triangleOf(edge)];
  }

  ofSide(side: Side): number {
    return this.ofEdge(this.store.subsegments.edge(side));
  }

  /**
   * Tours all faces from the outside, depth first. Calls `stepOver` with the side that it leaves at every subsegment that
   * it steps over, in or back out, and `visit` on first reaching a face.
   */
  tour(stepOver: (side: Side) => void, visit: (face: number) => void): void {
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
        stepOver(entry ^ 1);
        side = nextSide[entry];
        continue;
      }
      const beyond = this.ofSide(side ^ 1);
      if (isVisited[beyond]) {
        side = nextSide[side];
        continue;
      }
      isVisited[beyond] = true;
      stepOver(side);
      visit(beyond);
      wayBack.push(side);
      side = firstSide[beyond];
    }
  }

  private encloses(side: Side): boolean {
    const { subsegments } = this.store;
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      if (subsegments.segments.role(subsegments.segmentOf(use)) === Role.Given) return true;
    }
    return false;
  }

  private measureAreas(): number[] {
    const { store } = this;
    const sizes = new Array<number>(this.count).fill(0);
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const edge = firstEdge(triangle);
      if (!store.isReal(edge)) continue;
      sizes[this.areaOf(this.ofEdge(edge))] += cross(
        store,
        store.origin(edge),
        store.destination(edge),
        store.apex(edge),
      );
    }
    return sizes;
  }

  /** `pending` is a stack with room for every triangle. */
  private flood(seed: number, face: number, pending: Int32Array): void {
    const { store, ofTriangle } = this;
    this.seeds.push(seed);
    this.parents.push(face);
    this.openAreas.push(false);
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
