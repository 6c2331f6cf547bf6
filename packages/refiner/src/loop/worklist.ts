import type { Cavity } from '@meshwright/cdt/internal';
import { type QueuePolicy, shortestEdgeQueue } from '@meshwright/queue';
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
import type { Aim } from '../sizes/aim.js';
import type { BadTriangles } from './bad-triangles.js';
import { ShortestFirst } from './shortest-first.js';
import { Tag } from './tags.js';
import { TicketedQueue } from './ticketed-queue.js';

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
  private readonly isPlain: boolean;

  constructor(
    protected readonly store: Store,
    protected readonly bounds: Bounds,
    private readonly encroachment: Encroachment,
    private readonly aim: Aim | undefined,
    queue: QueuePolicy,
  ) {
    this.triangle = new Measures(store);
    this.isPlain = bounds.sizes.limitsOnlyAreas && !bounds.limitsMaxAngle && !aim && !this.afterInspecting;
    this.badTriangles = queue === shortestEdgeQueue ? new ShortestFirst(store) : new TicketedQueue(store, queue);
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
      if (store.isReal(firstEdge(triangle))) this.inspect(firstEdge(triangle));
    }
    this.isQueueing = true;
    this.afterInspecting?.();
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
      if (this.isQueueing) this.inspect(edge);
      else store.setTag(edge, Tag.Good);
    }
    this.afterInspecting?.();
  }

  /** Queues the triangle if it is bad. */
  inspectTriangle(edge: Edge): void {
    this.inspect(edge);
    this.afterInspecting?.();
  }

  /** For the triangles that have just filled a cavity. Their hub encroaches upon nothing. */
  inspectFan(hub: Vertex, cavity: Cavity): void {
    if (this.isPlain) return this.inspectPlainFan(hub, cavity);
    const { store, triangle } = this;
    const zone = store.zone(cavity.triangle(0));
    // The caller's functions may throw, or ask for the report, halfway round.
    for (let i = 0; i < cavity.size; i++) store.setTag(cavity.triangle(i), Tag.Uninspected);
    for (let i = 0; i < cavity.size; i++) {
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), hub, zone);
      this.inspectLoaded(cavity.triangle(i));
    }
    this.afterInspecting?.();
  }

  /** Gives up on a bad triangle. */
  leave(edge: Edge, reason: Tag): void {
    this.store.setTag(edge, reason);
  }

  /** Records how the triangle, which is loaded, stands. */
  protected file(edge: Edge, flaws: Flaw): void {
    if (flaws === Flaw.None) this.store.setTag(edge, Tag.Good);
    else this.badTriangles.push(edge, flaws, this.triangle);
  }

  /** Called once all the triangles of one change have been filed. */
  protected afterInspecting?(): void;

  /** The same where `minAngle` and areas are the only bounds. It is small enough for V8 to inline all that it calls. */
  private inspectPlainFan(hub: Vertex, cavity: Cavity): void {
    const { triangle, bounds, badTriangles } = this;
    const zone = this.store.zone(cavity.triangle(0));
    const doubleLimit = 2 * bounds.sizes.maxAreaIn(zone);
    for (let i = 0; i < cavity.size; i++) {
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), hub, zone);
      const flaws =
        +triangle.isSkinnierThan(bounds.squaredSine) * Flaw.Skinny +
        +(triangle.doubleArea > doubleLimit) * Flaw.TooLarge;
      if (flaws !== Flaw.None) badTriangles.push(cavity.triangle(i), flaws, triangle);
    }
  }

  private inspect(edge: Edge): void {
    this.triangle.load(edge);
    this.inspectLoaded(edge);
  }

  private inspectLoaded(edge: Edge): void {
    const { triangle, aim } = this;
    const flaws = this.bounds.flawsOf(triangle);
    const isAboveAim = aim !== undefined && (flaws & Flaw.OfSize) === Flaw.None && aim.isExceededBy(triangle);
    this.file(edge, isAboveAim ? flaws | Flaw.AboveAim : flaws);
  }

  private inspectEdge(edge: Edge): void {
    const { store } = this;
    if (store.isSubsegment(edge) && this.encroachment.isEncroached(edge)) this.encroached.push(~store.link(edge));
  }
}
