import { Cavity, cornerAt, walk } from '@meshwright/cdt/internal';
import { shortestEdgeQueue } from '@meshwright/queue';
import { type Edge, firstEdge, next, NONE, previous, type Store } from '@meshwright/triangle-edge/internal';
import { BadTriangles } from './bad-triangles.js';
import type { Bounds } from './bounds.js';
import { Budget } from './budget.js';
import { Encroachment } from './encroachment.js';
import { FeatureSize } from './feature-size.js';
import { Measures } from './measures.js';
import type { RefinePlan } from './options.js';
import { absorbSlivers, Precision } from './precision.js';
import { Runs } from './runs.js';
import { SharpCorners } from './sharp-corners.js';

/** A triangle's tag: GOOD, or positive while it waits in the queue, or the negative reason that it was left bad for. */
export const GOOD = 0;
const UNINSPECTED = -0x80;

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

  constructor(store: Store, plan: RefinePlan, bounds: Bounds) {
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
    this.badTriangles = new BadTriangles(store, plan.queue ?? shortestEdgeQueue);
  }

  /**
   * Opens the cavity of the spare vertex, which lies in the circumcircle of the edge's triangle. Returns a subsegment
   * that hides it from there or that it would encroach upon, or else NONE; undefined if it falls on a vertex.
   */
  openCavity(edge: Edge): Edge | undefined {
    const { store } = this;
    const spare = store.vertexCount;
    const holder = walk(store, edge, spare, false) as Edge;
    if (holder < 0) return ~holder as Edge;
    if (cornerAt(store, holder, spare) !== NONE) return undefined;
    this.cavity.open(spare, holder);
    return this.encroachment.firstEncroached(this.cavity, spare);
  }

  inspectSubsegments(): void {
    const { edges } = this.store.subsegments;
    for (let side = 0; side < edges.length; side++) if (edges[side] !== NONE) this.inspectEdge(edges[side]);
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
    for (let i = 0; i < changed.length; i++) store.setTag(changed[i], UNINSPECTED);
    while (changed.length > 0) {
      const edge = changed.pop() as Edge;
      if (store.tag(edge) !== UNINSPECTED) continue;
      store.setTag(edge, GOOD);
      if (store.isFreed(edge)) continue;
      this.inspectEdge(edge);
      this.inspectEdge(next(edge));
      this.inspectEdge(previous(edge));
      if (this.isQueueing) this.inspectTriangle(edge);
    }
  }

  /** Queues the triangle if it is bad. */
  inspectTriangle(edge: Edge): void {
    const shortest = this.triangle.load(edge);
    const flaws = this.bounds.flawsOf(this.triangle);
    if (flaws === 0) this.store.setTag(edge, GOOD);
    else this.badTriangles.push(shortest, flaws, this.triangle);
  }

  private inspectEdge(edge: Edge): void {
    if (this.store.isSubsegment(edge) && this.encroachment.isEncroached(edge))
      this.encroached.push(~this.store.link(edge));
  }
}
