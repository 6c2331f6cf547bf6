import { float64s } from '@meshwright/mesh-data/internal';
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
import { obtuseCornerOf, placeOnCornerBisector } from './corner-bisector.js';
import { OffCenterPlacer } from './off-center.js';
import { Petal } from './petal.js';
import type { Placer } from './placer.js';
import { Survey } from './survey.js';

/** Where on the petal to try a vertex: how far along the arc, and how far out from the center. */
const ON_ARC = [-0.8, -0.5, -0.25, 0.25, 0.5, 0.8].map((along) => [along, 1]);
const FURTHER = [-0.8, -0.4, 0, 0.4, 0.8].map((along) => [along, 0.7]);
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
const OPEN = 0.2;
/** What room around a vertex counts for. On a subsegment it counts more, as uneven halves beget short edges. */
const ROOM_IN_THE_OPEN = 0.25;
const ROOM_ON_SEGMENT = 3;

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
  /** x and y of each place to try, for a shortest edge from (0, 0) to (1, 0). The first is the off-center. */
  private readonly places: Float64Array;
  /** The same on a subsegment. The last is the off-center placement's. */
  private readonly splits = placesOf([...SPLIT_FRACTIONS, NaN].map((fraction) => [fraction, 0]));

  constructor(
    private readonly store: Store,
    bounds: Bounds,
    private readonly trial: TrialCavity,
    private readonly relocator: Relocator,
    private readonly hurries = false,
  ) {
    const petal = new Petal(bounds.workingAngle);
    this.offCenter = new OffCenterPlacer(store, bounds);
    this.openFrom = store.zones.map((_, zone) => (hurries ? OPEN * bounds.sizes.maxAreaIn(zone) : Infinity));
    this.survey = new Survey(store, bounds);
    const spots = bounds.minAngle > HARD_ABOVE ? [...ON_ARC, ...FURTHER] : [...ON_ARC];
    if (bounds.limitsMaxAngle) spots.push(...INNER);
    this.places = placesOf([[0.5, NaN], ...spots.map(([along, out]) => petal.pointAt(along, out))]);
  }

  repair(shortest: Edge): boolean {
    const { relocator } = this;
    if (this.isInTheOpen(shortest)) return false;
    return relocator.move(shortest) || relocator.move(next(shortest)) || relocator.move(previous(shortest));
  }

  place(shortest: Edge, flaws: Flaw): Vertex {
    const corner = flaws & Flaw.Blunt ? obtuseCornerOf(this.store, shortest) : NONE;
    if (corner !== NONE) {
      const inCorner = placeOnCornerBisector(this.store, corner);
      if (this.trial.admits(inCorner, shortest)) return inCorner;
    }
    return this.offCenter.place(shortest, flaws);
  }

  adjust(vertex: Vertex, shortest: Edge, flaws: Flaw): void {
    const { store, trial, survey, places } = this;
    if (flaws & Flaw.OfSize || this.isInTheOpen(shortest)) return;
    if (flaws & Flaw.Blunt && obtuseCornerOf(store, shortest) !== NONE) return;
    const x = store.x(store.origin(shortest));
    const y = store.y(store.origin(shortest));
    const dx = store.x(store.destination(shortest)) - x;
    const dy = store.y(store.destination(shortest)) - y;
    const offCenterX = store.x(vertex);
    const offCenterY = store.y(vertex);
    places[1] = ((offCenterY - y) * dx - (offCenterX - x) * dy) / (dx * dx + dy * dy);
    survey.begin(shortest);
    survey.addRim(trial.cavity, 0);
    const best = survey.bestOf(places, ROOM_IN_THE_OPEN);
    if (best === 0) return;
    const along = places[2 * best];
    const out = places[2 * best + 1];
    if (trial.admits(store.spare.placeAt(x + along * dx - out * dy, y + along * dy + out * dx), shortest)) return;
    trial.cavity.open(store.spare.placeAt(offCenterX, offCenterY), shortest);
  }

  splitFraction(subsegment: Edge): number {
    const { store, trial, survey, splits } = this;
    const twin = store.twin(subsegment);
    const middle = store.spare.placeBetween(store.origin(subsegment), store.destination(subsegment), 0.5);
    survey.begin(subsegment);
    // The subsegment itself comes first in each rim, and makes no triangle.
    if (trial.opens(middle, subsegment)) survey.addRim(trial.cavity, 1);
    if (twin !== NONE && trial.opens(middle, twin)) survey.addRim(trial.cavity, 1);
    splits[splits.length - 2] = this.offCenter.splitFraction(subsegment);
    return splits[2 * survey.bestOf(splits, ROOM_ON_SEGMENT)];
  }

  thin(): void {
    if (!this.hurries) this.relocator.mergeAll();
  }

  private isInTheOpen(shortest: Edge): boolean {
    const { store } = this;
    return (
      squaredDistance(store, store.origin(shortest), store.destination(shortest)) > this.openFrom[store.zone(shortest)]
    );
  }
}

function placesOf(positions: number[][]): Float64Array {
  const places = float64s(2 * positions.length);
  positions.forEach((position, i) => places.set(position, 2 * i));
  return places;
}
