// Ruppert's algorithm.
//
// subsegment      a constrained edge: a piece of an input segment, or of the boundary
// encroached      of a subsegment: a vertex is so close that the subsegment must be split
// bad             of a triangle: skinny (an angle below the bound), or too large by any size bound
// spare vertex    the next vertex, placed and judged before it joins the mesh
// free vertex     one that refinement added away from all segments
// run             a straight chain of subsegments from corner to corner
// shell           a circle about an acute corner, on which both its runs are split

import { turn } from '@meshwright/cdt/internal';
import { type Edge, next, NONE, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import type { Budget } from '../ending/budget.js';
import type { Convergence } from '../ending/convergence.js';
import type { Precision } from '../ending/precision.js';
import type { SharpCorners } from '../features/sharp-corners.js';
import type { Shells } from '../features/shells.js';
import { placeAtCircumcenter } from '../placements/circumcenter.js';
import type { Placer } from '../placements/placer.js';
import type { Aim } from '../sizes/aim.js';
import type { Divider } from './divider.js';
import type { Inserter } from './inserter.js';
import { Tag } from './tags.js';
import type { TrialCavity } from './trial-cavity.js';
import type { Worklist } from './worklist.js';

const HALF_WAY = 0.5;
/** Of its longest edge: a flatter triangle is not divided in place. */
const LEAST_THICKNESS = 1 / 8;

/** What may keep a triangle from being mended. */
export interface Excuses {
  sharpCorners: SharpCorners;
  precision: Precision;
  convergence: Convergence;
  aim: Aim | undefined;
}

export class Refiner {
  private readonly triangle: Measures;

  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
    private readonly encroachment: Encroachment,
    private readonly worklist: Worklist,
    private readonly placer: Placer,
    private readonly shells: Shells,
    private readonly trial: TrialCavity,
    private readonly inserter: Inserter,
    private readonly excuses: Excuses,
    private readonly budget: Budget,
  ) {
    this.triangle = new Measures(store);
  }

  /** Returns true if it ran out of work, and false if it ran out of budget or did not converge. */
  run(divider: Divider | undefined): boolean {
    divider?.divideAll();
    this.worklist.inspectSubsegments();
    this.splitEncroached();
    this.worklist.startQueueing();
    if (!this.serveQueue()) return false;
    // Merging would undo the sizes aimed for.
    if (!divider) this.placer.thin?.();
    // The flips that follow a merge can leave a triangle too large.
    return this.serveQueue();
  }

  private serveQueue(): boolean {
    const { worklist, budget } = this;
    const { badTriangles, encroached } = worklist;
    while ((encroached.length === 0 || this.splitEncroached()) && !this.excuses.convergence.hasFailed) {
      const shortest = badTriangles.pop();
      if (shortest < 0) return true;
      if (!budget.allowsStep(badTriangles.outstanding)) break;
      this.store.setTag(shortest, Tag.InHand);
      const reason = this.improve(shortest, badTriangles.flaws);
      if (reason !== Tag.Good) worklist.leave(shortest, reason);
    }
    return false;
  }

  /** Returns false if the budget ends first. */
  private splitEncroached(): boolean {
    const { store, triangle } = this;
    const { encroached, badTriangles } = this.worklist;
    while (encroached.length > 0) {
      const edge = store.subsegments.edge(encroached.pop() as number);
      if (edge === NONE || !this.encroachment.isEncroached(edge)) continue;
      triangle.load(edge);
      if (this.excuses.precision.isTooThin(triangle, edge)) continue;
      if (!this.budget.allowsStep(badTriangles.outstanding)) return false;
      this.split(edge, Flaw.None);
    }
    return true;
  }

  /** Gets rid of a bad triangle, or splits the subsegment in the way and queues it again, or says why it cannot. */
  private improve(shortest: Edge, flaws: Flaw): Tag {
    const { placer, triangle, trial } = this;
    triangle.load(shortest);
    if (flaws & Flaw.Coarse && this.excuses.aim?.isHeldUp(triangle)) {
      if (flaws === Flaw.Coarse) return Tag.KeptSegment;
      flaws &= Flaw.OfShape;
    }
    const sizeFlaw = flaws & Flaw.OfSize;
    const excuse = flaws & Flaw.OfShape ? this.excuse(shortest, flaws) : Tag.Good;
    if (sizeFlaw === Flaw.None) {
      if (excuse !== Tag.Good || placer.repair?.(shortest)) return excuse;
    } else if (this.excuses.precision.isTooSmall(triangle, shortest)) return Tag.Precision;

    const vertex = excuse === Tag.Good ? placer.place(shortest, flaws) : placeAtCircumcenter(this.store, shortest);
    if (!trial.admits(vertex, shortest)) return this.clearWay(shortest, sizeFlaw, trial.obstacle);
    placer.adjust?.(vertex, shortest, flaws);
    this.inserter.fill(trial.cavity, shortest, sizeFlaw);
    return Tag.Good;
  }

  /** Why the skinny triangle, which is loaded, may stay so. */
  private excuse(shortest: Edge, flaws: Flaw): Tag {
    const { sharpCorners, precision, convergence } = this.excuses;
    if (sharpCorners.excuses(shortest, this.triangle)) return Tag.SharpCorner;
    if (precision.isTooThin(this.triangle, shortest)) return Tag.Precision;
    const isHopeless =
      flaws & Flaw.Skinny ? convergence.excuses(shortest, this.triangle) : convergence.excusesBlunt(shortest);
    return isHopeless ? Tag.NotConverging : Tag.Good;
  }

  /** Splits the obstacle and queues the triangle again. There is none if rounding misplaced the new vertex. */
  private clearWay(shortest: Edge, sizeFlaw: Flaw, obstacle: Edge): Tag {
    const refusal = obstacle === NONE ? Tag.Precision : this.split(obstacle, sizeFlaw);
    if (refusal !== Tag.Good) return this.divideInPlace(shortest, sizeFlaw) ? Tag.Good : refusal;
    if (this.store.tag(shortest) === Tag.InHand) this.worklist.inspectTriangle(shortest);
    return Tag.Good;
  }

  private split(edge: Edge, sizeFlaw: Flaw): Tag {
    if (this.encroachment.isKept(~this.store.link(edge))) return Tag.KeptSegment;
    return this.inserter.split(edge, this.splitFraction(edge, sizeFlaw), sizeFlaw) ? Tag.Good : Tag.Precision;
  }

  private splitFraction(edge: Edge, sizeFlaw: Flaw): number {
    const onShell = this.shells.fraction(edge);
    if (onShell !== undefined) return onShell;
    const isForAngle = sizeFlaw === Flaw.None && this.bounds.workingAngle > 0;
    if (!isForAngle || this.excuses.convergence.isShrinking(edge)) return HALF_WAY;
    return this.placer.splitFraction?.(edge) ?? HALF_WAY;
  }

  /**
   * The last resort for a triangle that is too large beside a subsegment that cannot be split: its centroid, unless that
   * would break a bound on angles, which matter more to a solver.
   */
  private divideInPlace(shortest: Edge, sizeFlaw: Flaw): boolean {
    const { store, triangle } = this;
    if (sizeFlaw === Flaw.None) return false;
    triangle.load(shortest);
    if (this.isTooFlatToDivide(sizeFlaw) || this.excuses.precision.isTooThin(triangle, shortest)) return false;
    const centroid = store.spare.placeAt(...triangle.centroid);
    for (let k = 0, edge = shortest; k < 3; k++, edge = next(edge)) {
      if (turn(store, store.origin(edge), store.destination(edge), centroid) <= 0) return false;
    }
    const { cavity } = this.trial;
    cavity.open(centroid, shortest);
    for (let i = 0; i < cavity.size; i++) {
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), centroid, 0);
      if (this.bounds.shapeFlawsOf(triangle) !== Flaw.None) return false;
    }
    this.inserter.fill(cavity, shortest, sizeFlaw);
    return true;
  }

  /** An area can always be divided. A length cannot, if a kept subsegment is too long, so flat triangles are left. */
  private isTooFlatToDivide(sizeFlaw: Flaw): boolean {
    const { triangle } = this;
    if (sizeFlaw === Flaw.TooLarge) return false;
    if (sizeFlaw !== Flaw.TooLong) return triangle.thickness < LEAST_THICKNESS * triangle.longestEdge;
    return triangle.thickness < this.bounds.sizes.maxLengthAt(...triangle.centroid) / 2;
  }
}
