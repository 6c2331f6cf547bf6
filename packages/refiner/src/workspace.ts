import { Cavity, isInCircle } from '@meshwright/cdt/internal';
import type { QueuePolicy } from '@meshwright/queue';
import { type Edge, firstEdge, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { BadTriangles } from './bad-triangles.js';
import { type Bounds, Flaw } from './bounds.js';
import { Budget } from './budget.js';
import { Encroachment } from './encroachment.js';
import { FeatureSize } from './feature-size.js';
import { Measures } from './measures.js';
import type { RefinePlan } from './options.js';
import { absorbSlivers, Precision } from './precision.js';
import { Runs } from './runs.js';
import { SharpCorners } from './sharp-corners.js';
import { Tag } from './tags.js';

/** What the refinement loop and the placements share: the mesh, what is known of it, and the work left to do. */
export class Workspace {
  readonly store: Store;
  readonly bounds: Bounds;
  readonly budget: Budget;
  readonly encroachment: Encroachment;
  readonly precision: Precision;
  readonly runs: Runs;
  readonly sharpCorners: SharpCorners;
  readonly featureSize: FeatureSize;
  readonly triangle: Measures;
  readonly cavity: Cavity;
  readonly badTriangles: BadTriangles;
  /** Sides of subsegments that were encroached when last seen. */
  readonly encroached: number[] = [];
  /** Triangles to inspect, by any edge and perhaps more than once. */
  readonly changed: Edge[] = [];
  private isQueueing = false;

  constructor(store: Store, plan: RefinePlan, bounds: Bounds, queue: QueuePolicy) {
    this.store = store;
    this.bounds = bounds;
    this.budget = new Budget(store, plan);
    this.encroachment = new Encroachment(store, plan, bounds.minAngle);
    this.precision = new Precision(store);
    absorbSlivers(store, this.encroachment);
    this.runs = new Runs(store);
    this.featureSize = new FeatureSize(store, this.runs);
    this.sharpCorners = new SharpCorners(store, this.runs, this.featureSize, bounds.minAngle);
    this.triangle = new Measures(store);
    this.cavity = new Cavity(store);
    this.badTriangles = new BadTriangles(store, queue);
  }

  /**
   * Opens the spare vertex's cavity. Returns a subsegment that hides it from the edge's triangle or that it would
   * encroach upon, or else NONE; undefined if it is not even in that triangle's circumcircle.
   */
  openCavity(edge: Edge): Edge | undefined {
    const { store } = this;
    const spare = store.vertexCount;
    if (!isInCircle(store, store.origin(edge), store.destination(edge), store.apex(edge), spare)) return undefined;
    this.cavity.open(spare, edge);
    return this.cavity.meetsSubsegment ? this.encroachment.firstEncroached(this.cavity, spare) : NONE;
  }

  inspectSubsegments(): void {
    const { subsegments } = this.store;
    for (let side = 0; side < subsegments.sideCount; side++) {
      if (subsegments.edge(side) >= 0) this.inspectEdge(subsegments.edge(side));
    }
  }

  /** From now on, changed triangles are queued too. Before, most would only have gone stale. */
  startQueueing(): void {
    const { store } = this;
    this.isQueueing = true;
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      if (store.isReal(firstEdge(triangle))) this.inspectTriangle(firstEdge(triangle));
    }
  }

  inspectChanged(): void {
    const { store, changed } = this;
    for (let i = 0; i < changed.length; i++) store.setTag(changed[i], Tag.Uninspected);
    while (changed.length > 0) {
      const edge = changed.pop() as Edge;
      if (store.tag(edge) !== Tag.Uninspected) continue;
      store.setTag(edge, Tag.Good);
      if (store.isFreed(edge)) continue;
      this.inspectEdge(edge);
      this.inspectEdge(next(edge));
      this.inspectEdge(previous(edge));
      if (this.isQueueing) this.inspectTriangle(edge);
    }
  }

  /** Queues the triangle if it is bad. */
  inspectTriangle(edge: Edge): void {
    this.store.setTag(edge, Tag.Good);
    this.triangle.load(edge);
    this.queueIfBad(edge);
  }

  /** Fills the open cavity around the vertex, and queues the new triangles that are bad. */
  fillCavity(vertex: number): void {
    const { cavity, triangle } = this;
    cavity.fill(vertex);
    const zone = this.store.zone(cavity.triangle(0));
    for (let i = 0; i < cavity.size; i++) {
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), vertex, zone);
      this.queueIfBad(cavity.triangle(i));
    }
  }

  private queueIfBad(edge: Edge): void {
    const { triangle } = this;
    const flaws = this.bounds.flawsOf(triangle);
    if (flaws !== Flaw.None) this.badTriangles.push(triangle.shortestOf(edge), flaws, triangle);
  }

  private inspectEdge(edge: Edge): void {
    if (this.store.isSubsegment(edge) && this.encroachment.isEncroached(edge))
      this.encroached.push(~this.store.link(edge));
  }
}
