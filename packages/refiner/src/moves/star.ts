import {
  type Edge,
  next,
  NONE,
  previous,
  type Side,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

/** The rim around a vertex that is to move: each rim edge makes a triangle with it, wherever it goes. */
export class Star {
  size = 0;
  /** Each by the edge of its present triangle. */
  readonly rim: Edge[] = [];
  /** For a vertex on a run, its neighbours along the run, between which it may slide. Otherwise NONE. */
  railFrom: Vertex = NONE;
  railTo: Vertex = NONE;
  /** A subsegment of that run. */
  railSide: Side = NONE;

  /** Gathering stops once there are more than `most` triangles, so that a huge fan costs no more than that. */
  constructor(
    private readonly store: Store,
    private readonly most: number,
  ) {}

  get isCrowded(): boolean {
    return this.size > this.most;
  }

  clear(): void {
    this.size = 0;
    this.railFrom = this.railTo = NONE;
  }

  /** Adds the triangles around the edge's origin, except those that would vanish if it merged with `partner`. */
  addAround(start: Edge, partner: Vertex): void {
    const { store } = this;
    for (let spoke = start; ;) {
      this.addTriangle(spoke, partner);
      const following = store.twin(previous(spoke));
      if (following === start || this.isCrowded) return;
      if (following === NONE) {
        this.addRail(previous(spoke), store.apex(spoke), partner);
        break;
      }
      spoke = following;
    }
    // The boundary was in the way, so the rest lies clockwise of the start.
    for (let twin = store.twin(start); twin !== NONE && !this.isCrowded; twin = store.twin(next(twin))) {
      this.addTriangle(next(twin), partner);
    }
  }

  private addTriangle(spoke: Edge, partner: Vertex): void {
    const { store } = this;
    const neighbor = store.destination(spoke);
    if (store.isSubsegment(spoke)) this.addRail(spoke, neighbor, partner);
    if (neighbor !== partner && store.apex(spoke) !== partner) this.rim[this.size++] = next(spoke);
  }

  private addRail(subsegment: Edge, vertex: Vertex, partner: Vertex): void {
    if (vertex === partner) return;
    this.railSide = ~this.store.link(subsegment);
    if (this.railFrom === NONE) this.railFrom = vertex;
    else this.railTo = vertex;
  }
}
