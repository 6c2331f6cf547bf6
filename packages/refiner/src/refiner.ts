// Ruppert's algorithm.
//
// subsegment      a constrained edge: a piece of an input segment, or of the boundary
// encroached      of a subsegment: a vertex is so close that the subsegment must be split
// bad             of a triangle: skinny (an angle below the bound), or too large by any size bound
// spare vertex    the next vertex, placed and judged before it joins the mesh
// free vertex     one that refinement added away from all segments
// run             a straight chain of subsegments from corner to corner
// shell           a circle about an acute corner, on which both its runs are split

import { canSplit, isInCircle, splitAndLegalize, turn } from '@meshwright/cdt/internal';
import { distance, type Edge, interpolateInTriangle, next, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { REJECTED, SKINNY, TOO_LARGE, TOO_LONG } from './bounds.js';
import type { Convergence } from './convergence.js';
import { placeAtCircumcenter } from './placements/circumcenter.js';
import type { Placer } from './placements/placer.js';
import { KEPT_SEGMENT, NOT_CONVERGING, PRECISION, type Reason, SHARP_CORNER } from './reasons.js';
import type { Workspace } from './workspace.js';

/** The tag of the triangle being improved. Any change to that triangle overwrites it. */
const IN_HAND = -0x40;

export class Refiner {
  /** How many triangles were left bad, even if they have gone since. */
  givenUp = 0;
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
    const { badTriangles, budget } = this.work;
    while (this.splitEncroached() && !this.convergence.hasFailed) {
      const shortest = badTriangles.pop();
      if (shortest === NONE) return true;
      if (!budget.allowsStep(badTriangles.outstanding)) break;
      this.store.setTag(shortest, IN_HAND);
      const reason = this.improve(shortest, badTriangles.flaws);
      if (reason !== 0) this.giveUp(shortest, reason);
    }
    return false;
  }

  /** Returns false if the budget ends first. */
  private splitEncroached(): boolean {
    const { work, store } = this;
    while (work.encroached.length > 0) {
      const edge = store.subsegments.edges[work.encroached.pop() as number];
      if (edge === NONE || !work.encroachment.isEncroached(edge) || work.precision.isTooThin(edge)) continue;
      if (!work.budget.allowsStep(work.badTriangles.outstanding)) return false;
      this.split(edge, 0);
    }
    return true;
  }

  /** Gets rid of a bad triangle, or splits the subsegment in the way and queues it again. */
  private improve(shortest: Edge, flaws: number): Reason {
    const { work, store } = this;
    const sizeFlaw = flaws & ~SKINNY;
    work.triangle.load(shortest);
    const excuse = flaws & SKINNY ? this.excuse(shortest) : 0;
    if (excuse !== 0 && sizeFlaw === 0) return excuse;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    if (sizeFlaw !== 0 && work.precision.isTooFine(work.triangle.longestEdge / 4, a, b)) return PRECISION;

    if (flaws === SKINNY && this.placer.repair?.(shortest)) return 0;
    if (excuse === 0) this.placer.place(shortest, flaws);
    else placeAtCircumcenter(work, shortest);
    const isSound = isInCircle(store, a, b, store.apex(shortest), store.vertexCount);
    const obstacle = isSound ? work.openCavity(shortest) : undefined;
    if (obstacle === NONE) return this.insert(shortest, sizeFlaw);

    const refusal = obstacle === undefined ? PRECISION : this.split(obstacle, sizeFlaw);
    if (refusal !== 0) return sizeFlaw !== 0 && this.divideInPlace(shortest, sizeFlaw) ? 0 : refusal;
    if (store.tag(shortest) === IN_HAND) work.inspectTriangle(shortest);
    return 0;
  }

  /** Why the skinny triangle, which is loaded, may stay so. */
  private excuse(shortest: Edge): Reason {
    const { work, store } = this;
    const { triangle } = work;
    if (work.sharpCorners.excuses(shortest)) return SHARP_CORNER;
    if (work.precision.isTooFine(triangle.thickness, store.origin(shortest), store.destination(shortest)))
      return PRECISION;
    return this.convergence.excuses(shortest) ? NOT_CONVERGING : 0;
  }

  /** Inserts the spare vertex into its open cavity. */
  private insert(shortest: Edge, sizeFlaw: number): Reason {
    const { work, store } = this;
    const { cavity } = work;
    const vertex = store.addVertex();
    interpolateInTriangle(store, vertex, cavity.triangles[0]);
    work.featureSize.noteInsertion(vertex, shortest, sizeFlaw !== 0);
    work.budget.spend((sizeFlaw & ~REJECTED) !== 0);
    cavity.fill(vertex);
    for (let i = 0; i < cavity.size; i++) work.inspectTriangle(cavity.triangles[i]);
    return 0;
  }

  private split(edge: Edge, sizeFlaw: number): Reason {
    const { work, store } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    if (work.encroachment.isKept(~store.link(edge))) return KEPT_SEGMENT;
    const isForAngle = sizeFlaw === 0 && work.bounds.minAngle > 0;
    const fraction = work.sharpCorners.shellFraction(edge) || (isForAngle && this.placer.splitFraction?.(edge)) || 0.5;
    if (work.precision.isTooFine(distance(store, a, b) * Math.min(fraction, 1 - fraction), a, b)) return PRECISION;
    store.placeBetween(store.vertexCount, a, b, fraction);
    if (!canSplit(store, edge)) return PRECISION;
    const run = work.runs.ofEdge(edge);
    const vertex = splitAndLegalize(store, edge, work.changed);
    work.runs.extend(run, vertex);
    work.featureSize.noteSplit(vertex, sizeFlaw !== 0);
    work.budget.spend((sizeFlaw & ~REJECTED) !== 0);
    work.inspectChanged();
    return 0;
  }

  /** The last resort for a triangle that is too large beside a subsegment that cannot be split: its centroid. */
  private divideInPlace(shortest: Edge, sizeFlaw: number): boolean {
    const { work, store } = this;
    const { triangle, cavity } = work;
    triangle.load(shortest);
    const [x, y] = triangle.centroid;
    // An area can always be divided. A length cannot, if a kept subsegment is too long, so flat triangles are left.
    const least =
      sizeFlaw === TOO_LARGE ? 0 : sizeFlaw === TOO_LONG ? work.bounds.maxLengthAt(x, y) / 2 : triangle.longestEdge / 8;
    if (triangle.thickness < least) return false;
    if (work.precision.isTooFine(triangle.thickness, store.origin(shortest), store.apex(shortest))) return false;
    const spare = store.vertexCount;
    store.place(spare, x, y);
    for (let k = 0, edge = shortest; k < 3; k++, edge = next(edge)) {
      if (turn(store, store.origin(edge), store.destination(edge), spare) <= 0) return false;
    }
    cavity.open(spare, shortest);
    this.insert(shortest, sizeFlaw);
    return true;
  }

  private giveUp(shortest: Edge, reason: Reason): void {
    this.store.setTag(shortest, reason);
    this.givenUp++;
  }
}
