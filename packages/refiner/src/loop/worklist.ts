import type { Cavity } from '@meshwright/cdt/internal';
import type { QueuePolicy } from '@meshwright/queue';
import {
  type Edge,
  firstEdge,
  next,
  previous,
  type Side,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import { BadTriangles } from './bad-triangles.js';
import { Tag } from './tags.js';

/** The work left to do. Every change to the mesh is shown to it, so a triangle's tag always says how it stands. */
export class Worklist {
  readonly badTriangles: BadTriangles;
  /** Subsegments that were encroached when last seen. */
  readonly encroached: Side[] = [];
  /** Triangles to inspect, by any edge and perhaps more than once. */
  readonly changed: Edge[] = [];
  /** Until the first encroached subsegments are split, triangles are not inspected, as most would only go stale. */
  isQueueing = false;
  protected readonly triangle: Measures;

  constructor(
    protected readonly store: Store,
    protected readonly bounds: Bounds,
    private readonly encroachment: Encroachment,
    queue: QueuePolicy,
  ) {
    this.triangle = new Measures(store);
    this.badTriangles = new BadTriangles(store, queue);
  }

  inspectSubsegments(): void {
    const { subsegments } = this.store;
    for (let side = 0; side < subsegments.sideCount; side++) {
      if (subsegments.edge(side) >= 0) this.inspectEdge(subsegments.edge(side));
    }
  }

  startQueueing(): void {
    const { store } = this;
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      if (store.isReal(firstEdge(triangle))) this.inspectTriangle(firstEdge(triangle));
    }
    this.isQueueing = true;
  }

  inspectChanged(): void {
    const { store, changed } = this;
    for (let i = 0; i < changed.length; i++) store.setTag(changed[i], Tag.Uninspected);
    while (changed.length > 0) {
      const edge = changed.pop() as Edge;
      if (store.tag(edge) !== Tag.Uninspected || store.isFreed(edge)) continue;
      this.inspectEdge(edge);
      this.inspectEdge(next(edge));
      this.inspectEdge(previous(edge));
      if (this.isQueueing) this.inspectTriangle(edge);
      else store.setTag(edge, Tag.Good);
    }
  }

  /** Queues the triangle if it is bad. */
  inspectTriangle(edge: Edge): void {
    this.triangle.load(edge);
    this.inspectLoaded(edge);
  }

  /** For the triangles that have just filled a cavity. Their hub encroaches upon nothing. */
  inspectFan(hub: Vertex, cavity: Cavity): void {
    const { store, triangle } = this;
    const zone = store.zone(cavity.triangle(0));
    // The caller's functions may throw, or ask for the report, halfway round.
    if (this.bounds.sizes.hasLocalBounds) {
      for (let i = 0; i < cavity.size; i++) store.setTag(cavity.triangle(i), Tag.Uninspected);
    }
    for (let i = 0; i < cavity.size; i++) {
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), hub, zone);
      this.inspectLoaded(cavity.triangle(i));
    }
  }

  /** Gives up on a bad triangle. */
  leave(edge: Edge, reason: Tag): void {
    this.store.setTag(edge, reason);
  }

  protected inspectLoaded(edge: Edge): void {
    const flaws = this.bounds.flawsOf(this.triangle);
    if (flaws === Flaw.None) this.store.setTag(edge, Tag.Good);
    else this.badTriangles.push(edge, flaws, this.triangle);
  }

  private inspectEdge(edge: Edge): void {
    const { store } = this;
    if (store.isSubsegment(edge) && this.encroachment.isEncroached(edge)) this.encroached.push(~store.link(edge));
  }
}
