import { placeOnSegment } from '@meshwright/cdt/internal';
import {
  type Edge,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import { Flaw } from '../bounds/flaws.js';
import type { TrialCavity } from '../loop/trial-cavity.js';
import type { Relocator } from '../moves/relocator.js';
import { placeOnCornerBisector } from './corner-bisector.js';
import { OffCenterPlacer } from './off-center.js';
import { Petal } from './petal.js';
import type { Placer } from './placer.js';
import { Survey } from './survey.js';

/** Where on the petal to try a vertex: how far along the arc, and how far out from the center. */
const ON_ARC = [-0.55, -0.27, 0.27, 0.55].map((along) => [along, 1]);
const FURTHER = [[-0.8, 1], [0.8, 1], ...[-0.8, -0.4, 0, 0.4, 0.8].map((along) => [along, 0.7])];
/** Nearer the edge, where its ends' angles are acute. */
const INNER = [
  [0, 0.5],
  [-0.4, 0.3],
  [0.4, 0.3],
  [0, 0],
  [0, -0.25],
];
/** Above this angle, the further candidates are worth their time. */
const HARD_ABOVE = 33;
const SPLIT_FRACTIONS = [0.5, 0.415, 0.585, 0.33, 0.67];
/** In area limits: a triangle whose shortest edge has a greater square is in the open, where that limit sets the count. */
const OPEN = 0.6;
/** Merging pays only in triangles whose shortest edge has a square below this share of that. */
const WORTH_MERGING = 1 / 4;
/** Uneven halves of a subsegment beget short edges, so room counts double there. */
const ROOM_ON_SEGMENT = 2;
const ROOM_IN_THE_OPEN = 1;

/**
 * Locally optimal Steiner points, after Erten and Üngör (2009). A skinny triangle is mended by moving a vertex if that
 * will do. Otherwise several points that make a good triangle with its shortest edge are scored by the star that each
 * would make. Last, vertices are merged wherever one can do the work of two.
 */
export class OptimalPlacer implements Placer {
  private readonly offCenter: OffCenterPlacer;
  private readonly survey: Survey;
  /** Per zone: the squared shortest edge from which a triangle just gets its off-center. */
  private readonly openFrom: number[];
  /** x and y of each, for a shortest edge from (0, 0) to (1, 0). */
  private readonly candidates: number[];

  constructor(
    private readonly store: Store,
    bounds: Bounds,
    private readonly trial: TrialCavity,
    private readonly relocator: Relocator,
    hurriesInTheOpen = false,
  ) {
    const petal = new Petal(bounds.workingAngle);
    this.offCenter = new OffCenterPlacer(store, bounds);
    this.openFrom = store.zones.map((_, zone) => (hurriesInTheOpen ? OPEN * bounds.sizes.maxAreaIn(zone) : Infinity));
    this.survey = new Survey(store, bounds);
    const spots = bounds.minAngle > HARD_ABOVE ? [...ON_ARC, ...FURTHER] : [...ON_ARC];
    if (bounds.limitsMaxAngle) spots.push(...INNER);
    this.candidates = spots.flatMap(([along, out]) => petal.pointAt(along, out));
  }

  repair(shortest: Edge): boolean {
    const { relocator } = this;
    if (this.isInTheOpen(shortest)) return false;
    return relocator.move(shortest) || relocator.move(next(shortest)) || relocator.move(previous(shortest));
  }

  place(shortest: Edge, flaws: Flaw): Vertex {
    const { store, candidates } = this;
    if (flaws & Flaw.Blunt) {
      const inCorner = placeOnCornerBisector(store, shortest);
      if (inCorner !== NONE && this.trial.admits(inCorner, shortest)) return inCorner;
    }
    const offCenter = this.offCenter.place(shortest, flaws);
    if (flaws & Flaw.OfSize || this.isInTheOpen(shortest)) return offCenter;
    let bestScore = this.scoreInsertion(offCenter, shortest);
    // If the off-center would split a subsegment, only a point that does well is better than that split.
    if (bestScore === -Infinity) bestScore = 0;
    else if (this.survey.trouble === 0) return offCenter;
    let bestX = store.x(offCenter);
    let bestY = store.y(offCenter);
    const x = store.x(store.origin(shortest));
    const y = store.y(store.origin(shortest));
    const dx = store.x(store.destination(shortest)) - x;
    const dy = store.y(store.destination(shortest)) - y;
    for (let i = 0; i < candidates.length; i += 2) {
      const along = candidates[i];
      const out = candidates[i + 1];
      const candidate = store.spare.placeAt(x + along * dx - out * dy, y + along * dy + out * dx);
      const score = this.scoreInsertion(candidate, shortest);
      if (score <= bestScore) continue;
      bestScore = score;
      bestX = store.x(candidate);
      bestY = store.y(candidate);
    }
    return store.spare.placeAt(bestX, bestY);
  }

  splitFraction(subsegment: Edge): number {
    let best = SPLIT_FRACTIONS[0];
    let bestScore = -Infinity;
    for (let i = 0; i <= SPLIT_FRACTIONS.length; i++) {
      const fraction = i < SPLIT_FRACTIONS.length ? SPLIT_FRACTIONS[i] : this.offCenter.splitFraction(subsegment);
      const score = this.scoreSplit(subsegment, fraction);
      if (!(score > bestScore)) continue;
      bestScore = score;
      best = fraction;
      if (this.survey.trouble === 0) break;
    }
    return best;
  }

  thin(): void {
    this.relocator.mergeAll((triangle) => triangle.shortestSquared > WORTH_MERGING * this.openFrom[triangle.zone]);
  }

  private isInTheOpen(shortest: Edge): boolean {
    const { store } = this;
    return (
      squaredDistance(store, store.origin(shortest), store.destination(shortest)) > this.openFrom[store.zone(shortest)]
    );
  }

  /** -Infinity if the vertex would not replace the triangle, or would encroach. */
  private scoreInsertion(vertex: Vertex, shortest: Edge): number {
    const { store, trial, survey } = this;
    if (!trial.admits(vertex, shortest)) return -Infinity;
    survey.clear();
    survey.add(vertex, trial.cavity, 0);
    return survey.score(squaredDistance(store, store.origin(shortest), store.destination(shortest)), ROOM_IN_THE_OPEN);
  }

  private scoreSplit(subsegment: Edge, fraction: number): number {
    const { store, trial, survey } = this;
    const a = store.origin(subsegment);
    const b = store.destination(subsegment);
    const twin = store.twin(subsegment);
    const vertex = placeOnSegment(store, ~store.link(subsegment), a, b, fraction);
    survey.clear();
    // The subsegment itself comes first in each rim, and makes no triangle.
    if (trial.opens(vertex, subsegment)) survey.add(vertex, trial.cavity, 1);
    if (twin !== NONE && trial.opens(vertex, twin)) survey.add(vertex, trial.cavity, 1);
    return survey.score(squaredDistance(store, a, b) / 4, ROOM_ON_SEGMENT);
  }
}
