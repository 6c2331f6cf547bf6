// Ruppert's algorithm.
//
// subsegment      a constrained edge: a piece of an input segment, or of the boundary
// encroached      of a subsegment: a vertex is so close that the subsegment must be split
// bad             of a triangle: skinny (an angle below the bound), or too large by any size bound
// spare vertex    the next vertex, placed and judged before it joins the mesh
// free vertex     one that refinement added away from all segments
// run             a straight chain of subsegments from corner to corner
// shell           a circle about an acute corner, on which both its runs are split

import { splitSubsegment, turn, walk } from '@meshwright/cdt/internal';
import { distance, type Edge, interpolateInTriangle, next, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { Flaw } from './bounds.js';
import type { Convergence } from './convergence.js';
import { placeAtCircumcenter } from './placements/circumcenter.js';
import type { Placer } from './placements/placer.js';
import { Tag } from './tags.js';
import type { Workspace } from './workspace.js';

export class Refiner {
  private readonly work: Workspace;
  private readonly store: Store;
  private readonly placer: Placer;
  private readonly convergence: Convergence;

  constructor(work: Workspace, placer: Placer, convergence: Convergence) {
    this.work = work;
    this.store = work.store;
    this.placer = placer;
    this.convergence = convergence;
  }

  /** Returns true if it ran out of work, and false if it ran out of budget or did not converge. */
  run(): boolean {
    this.work.inspectSubsegments();
    this.splitEncroached();
    this.work.startQueueing();
    if (!this.serveQueue()) return false;
    this.placer.thin?.();
    // The flips that follow a merge can leave a triangle too large.
    return this.serveQueue();
  }

  private serveQueue(): boolean {
    const { badTriangles, budget, encroached } = this.work;
    while ((encroached.length === 0 || this.splitEncroached()) && !this.convergence.hasFailed) {
      const shortest = badTriangles.pop();
      if (shortest < 0) return true;
      if (!budget.allowsStep(badTriangles.outstanding)) break;
      this.store.setTag(shortest, Tag.InHand);
      const reason = this.improve(shortest, badTriangles.flaws);
      if (reason !== Tag.Good) this.store.setTag(shortest, reason);
    }
    return false;
  }

  /** Returns false if the budget ends first. */
  private splitEncroached(): boolean {
    const { work, store } = this;
    while (work.encroached.length > 0) {
      const edge = store.subsegments.edge(work.encroached.pop() as number);
      if (edge === NONE || !work.encroachment.isEncroached(edge)) continue;
      work.triangle.load(edge);
      if (work.precision.isTooThin(work.triangle, edge)) continue;
      if (!work.budget.allowsStep(work.badTriangles.outstanding)) return false;
      this.split(edge, Flaw.None);
    }
    return true;
  }

  /** Gets rid of a bad triangle, or splits the subsegment in the way and queues it again. */
  private improve(shortest: Edge, flaws: Flaw): Tag {
    const { work, placer } = this;
    const sizeFlaw = flaws & ~Flaw.Skinny;
    work.triangle.load(shortest);
    const excuse = flaws & Flaw.Skinny ? this.excuse(shortest) : Tag.Good;
    if (excuse !== Tag.Good && sizeFlaw === Flaw.None) return excuse;
    if (sizeFlaw !== Flaw.None && work.precision.isTooSmall(work.triangle, shortest)) return Tag.Precision;
    if (flaws === Flaw.Skinny && placer.repair?.(shortest)) return Tag.Good;

    if (excuse === Tag.Good) placer.place(shortest, flaws);
    else placeAtCircumcenter(this.store, shortest);
    const obstacle = work.openCavity(shortest);
    if (obstacle !== NONE) return this.clearWay(shortest, sizeFlaw, obstacle);
    this.insert(shortest, sizeFlaw);
    return Tag.Good;
  }

  /** Splits the obstacle and queues the triangle again. There is none if rounding misplaced the new vertex. */
  private clearWay(shortest: Edge, sizeFlaw: Flaw, obstacle: Edge | undefined): Tag {
    const refusal = obstacle === undefined ? Tag.Precision : this.split(obstacle, sizeFlaw);
    if (refusal !== Tag.Good) return this.divideInPlace(shortest, sizeFlaw) ? Tag.Good : refusal;
    if (this.store.tag(shortest) === Tag.InHand) this.work.inspectTriangle(shortest);
    return Tag.Good;
  }

  /** Why the skinny triangle, which is loaded, may stay so. */
  private excuse(shortest: Edge): Tag {
    const { work } = this;
    if (work.sharpCorners.excuses(shortest)) return Tag.SharpCorner;
    if (work.precision.isTooThin(work.triangle, shortest)) return Tag.Precision;
    return this.convergence.excuses(shortest) ? Tag.NotConverging : Tag.Good;
  }

  /** Inserts the spare vertex into its open cavity. */
  private insert(shortest: Edge, sizeFlaw: Flaw): void {
    const { work, store } = this;
    const vertex = store.addVertex();
    if (store.attributeCount > 0) interpolateInTriangle(store, vertex, walk(store, shortest, vertex, false) as Edge);
    work.featureSize.noteInsertion(vertex, shortest, sizeFlaw !== Flaw.None);
    work.budget.spend((sizeFlaw & ~Flaw.Rejected) !== Flaw.None);
    work.fillCavity(vertex);
  }

  private split(edge: Edge, sizeFlaw: Flaw): Tag {
    const { work, store } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    if (work.encroachment.isKept(~store.link(edge))) return Tag.KeptSegment;
    const mayChoose = sizeFlaw === Flaw.None && work.bounds.minAngle > 0 && !this.convergence.isShrinking(edge);
    const fraction = work.sharpCorners.shellFraction(edge) || (mayChoose && this.placer.splitFraction?.(edge)) || 0.5;
    if (work.precision.isTooFine(distance(store, a, b) * Math.min(fraction, 1 - fraction), a, b)) return Tag.Precision;
    const run = work.runs.ofEdge(edge);
    const vertex = splitSubsegment(store, edge, fraction, work.changed);
    if (vertex === NONE) return Tag.Precision;
    work.runs.addVertex(run, vertex);
    work.featureSize.noteSplit(vertex, sizeFlaw !== Flaw.None);
    work.budget.spend((sizeFlaw & ~Flaw.Rejected) !== Flaw.None);
    work.inspectChanged();
    return Tag.Good;
  }

  /** The last resort for a triangle that is too large beside a subsegment that cannot be split: its centroid. */
  private divideInPlace(shortest: Edge, sizeFlaw: Flaw): boolean {
    const { work, store } = this;
    const { triangle, cavity } = work;
    if (sizeFlaw === Flaw.None) return false;
    triangle.load(shortest);
    const [x, y] = triangle.centroid;
    // An area can always be divided. A length cannot, if a kept subsegment is too long, so flat triangles are left.
    const least = sizeFlaw === Flaw.TooLong ? work.bounds.maxLengthAt(x, y) / 2 : triangle.longestEdge / 8;
    if (sizeFlaw !== Flaw.TooLarge && triangle.thickness < least) return false;
    if (work.precision.isTooThin(triangle, shortest)) return false;
    const spare = store.vertexCount;
    store.place(spare, x, y);
    for (let k = 0, edge = shortest; k < 3; k++, edge = next(edge)) {
      if (turn(store, store.origin(edge), store.destination(edge), spare) <= 0) return false;
    }
    cavity.open(spare, shortest);
    this.insert(shortest, sizeFlaw);
    return true;
  }
}
