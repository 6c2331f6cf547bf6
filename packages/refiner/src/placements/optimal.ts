import {
  type Edge,
  firstEdge,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
} from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds.js';
import type { Workspace } from '../workspace.js';
import { OffCenterPlacer } from './off-center.js';
import { Petal } from './petal.js';
import type { Placer } from './placer.js';
import { Relocator } from './relocator.js';

/** Where on the petal to try a vertex: how far along the arc, and how far out from the center. */
const ON_ARC = [-0.55, -0.27, 0.27, 0.55].map((along) => [along, 1]);
const FURTHER = [[-0.8, 1], [0.8, 1], ...[-0.8, -0.4, 0, 0.4, 0.8].map((along) => [along, 0.7])];
/** Above this angle, the further candidates are worth their time. */
const HARD_ABOVE = 33;
const SPLIT_FRACTIONS = [0.5, 0.415, 0.585, 0.33, 0.67];

/**
 * Locally optimal Steiner points, after Erten and Üngör (2009). A skinny triangle is mended by moving a vertex if that
 * will do. Otherwise several points that make a good triangle with its shortest edge are scored by the star that each
 * would make. Last, vertices are merged wherever one can do the work of two.
 */
export class OptimalPlacer implements Placer {
  private readonly work: Workspace;
  private readonly store: Store;
  private readonly offCenter: OffCenterPlacer;
  private readonly relocator: Relocator;
  /** x and y of each, for a shortest edge from (0, 0) to (1, 0). */
  private readonly candidates: number[];
  /** Of the stars surveyed since `resetSurvey`: the nearest vertex, and the sum over skinny triangles of 1 / shortest². */
  private nearestSquared = 0.5;
  private trouble = 0.5;

  constructor(work: Workspace) {
    const petal = new Petal(work.bounds.minAngle);
    this.work = work;
    this.store = work.store;
    this.offCenter = new OffCenterPlacer(work);
    this.relocator = new Relocator(work, petal);
    const spots = work.bounds.minAngle > HARD_ABOVE ? [...ON_ARC, ...FURTHER] : ON_ARC;
    this.candidates = spots.flatMap(([along, out]) => petal.pointAt(along, out));
  }

  repair(shortest: Edge): boolean {
    const { relocator } = this;
    return relocator.move(shortest) || relocator.move(next(shortest)) || relocator.move(previous(shortest));
  }

  place(shortest: Edge, flaws: Flaw): void {
    const { store, candidates } = this;
    const spare = store.vertexCount;
    this.offCenter.place(shortest, flaws);
    if (flaws !== Flaw.Skinny) return;
    let bestScore = this.scoreInsertion(shortest);
    // If the off-center would split a subsegment, only a point that does well is better than that split.
    if (bestScore === -Infinity) bestScore = 0;
    else if (this.trouble === 0) return;
    let bestX = store.x(spare);
    let bestY = store.y(spare);
    const x = store.x(store.origin(shortest));
    const y = store.y(store.origin(shortest));
    const dx = store.x(store.destination(shortest)) - x;
    const dy = store.y(store.destination(shortest)) - y;
    for (let i = 0; i < candidates.length; i += 2) {
      store.place(
        spare,
        x + candidates[i] * dx - candidates[i + 1] * dy,
        y + candidates[i] * dy + candidates[i + 1] * dx,
      );
      const score = this.scoreInsertion(shortest);
      if (score <= bestScore) continue;
      bestScore = score;
      bestX = store.x(spare);
      bestY = store.y(spare);
    }
    store.place(spare, bestX, bestY);
  }

  splitFraction(subsegment: Edge): number {
    const { store } = this;
    const a = store.origin(subsegment);
    const b = store.destination(subsegment);
    const twin = store.twin(subsegment);
    let best = 0.5;
    let bestScore = -Infinity;
    for (let i = 0; i <= SPLIT_FRACTIONS.length; i++) {
      const fraction = i < SPLIT_FRACTIONS.length ? SPLIT_FRACTIONS[i] : this.offCenter.splitFraction(subsegment);
      store.placeBetween(store.vertexCount, a, b, fraction);
      this.resetSurvey();
      this.surveySide(subsegment);
      if (twin !== NONE) this.surveySide(twin);
      // Uneven halves beget short edges, so clearance counts double here.
      const score = this.score(squaredDistance(store, a, b) / 4, 2);
      if (!(score > bestScore)) continue;
      bestScore = score;
      best = fraction;
      if (this.trouble === 0) break;
    }
    return best;
  }

  thin(): void {
    const { store, relocator } = this;
    const { runs, budget } = this.work;
    for (let triangle = 0; triangle < store.triangleCount && budget.isWanted(0); triangle++) {
      for (let k = 0, edge = firstEdge(triangle); k < 3 && store.isReal(edge); k++, edge = next(edge)) {
        // Two free vertices merge alike from either side.
        const destination = store.destination(edge);
        if (destination < store.origin(edge) || !runs.isFree(destination) || !runs.isFree(store.origin(edge)))
          relocator.merge(edge);
      }
    }
  }

  /** -Infinity if the spare vertex would not replace the triangle, or would encroach. */
  private scoreInsertion(shortest: Edge): number {
    const { store } = this;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    if (this.work.openCavity(shortest) !== NONE) return -Infinity;
    this.resetSurvey();
    this.surveyCavity(0);
    return this.score(squaredDistance(store, a, b), 1);
  }

  /** Rewards room around the vertex, and punishes skinny triangles by how fine a mesh would mend them. */
  private score(unitSquared: number, weight: number): number {
    return (weight * Math.log(this.nearestSquared / unitSquared)) / 2 - this.trouble * unitSquared;
  }

  private resetSurvey(): void {
    this.nearestSquared = Infinity;
    this.trouble = 0;
  }

  /** The subsegment itself comes first in the rim, and makes no triangle. */
  private surveySide(subsegment: Edge): void {
    this.work.cavity.open(this.store.vertexCount, subsegment);
    this.surveyCavity(1);
  }

  private surveyCavity(first: number): void {
    const { store } = this;
    const { cavity, triangle, bounds } = this.work;
    const spare = store.vertexCount;
    for (let i = 0; i < cavity.size; i++) {
      const squared = squaredDistance(store, spare, cavity.corner(i));
      if (squared < this.nearestSquared) this.nearestSquared = squared;
      if (i < first) continue;
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), spare, 0);
      if (bounds.isSkinny(triangle)) this.trouble += 1 / triangle.shortestSquared;
    }
  }
}
