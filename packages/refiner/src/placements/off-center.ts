import {
  cross,
  DEGREE,
  dot,
  type Edge,
  NONE,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import { Flaw } from '../bounds/flaws.js';
import { placeOnBisector, type Reach } from './circumcenter.js';
import type { Placer } from './placer.js';

/** Short of the very limit, so that rounding does not leave the new triangle just skinny. */
const MARGIN = 0.99;
/** For an equilateral triangle with nine tenths of the area. */
const SIDE_SQUARED_PER_AREA = 2.08;
/** The range of a split's distance from the nearer end, in lengths of the subsegment. */
const NEAREST_SPLIT = 0.05;
const FARTHEST_SPLIT = 0.55;

/**
 * Üngör's off-center: no farther from the shortest edge than makes the new triangle on that edge just good.
 * Here that goes for an area limit as well as for the angle.
 */
export class OffCenterPlacer implements Placer {
  /** In lengths of the shortest edge. */
  private readonly height: number;
  private readonly reach: Reach = { height: Infinity, sideSquared: Infinity };
  private readonly slope: number;

  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
  ) {
    const angle = bounds.workingAngle * DEGREE;
    this.height = MARGIN / (2 * Math.tan(angle / 2));
    this.slope = Math.tan(angle) / MARGIN;
  }

  place(shortest: Edge, flaws: Flaw): Vertex {
    const { store, bounds, reach } = this;
    const maxArea = flaws & Flaw.TooLarge ? bounds.sizes.maxAreaIn(store.zone(shortest)) : Infinity;
    reach.height = flaws & Flaw.Skinny ? this.height : Infinity;
    reach.sideSquared = SIDE_SQUARED_PER_AREA * maxArea;
    return placeOnBisector(store, shortest, reach);
  }

  /** The same idea on a subsegment: no farther from the nearer apex than leaves the angle at the new vertex good. */
  splitFraction(subsegment: Edge): number {
    const { store } = this;
    const a = store.origin(subsegment);
    const b = store.destination(subsegment);
    const twin = store.twin(subsegment);
    const own = store.apex(subsegment);
    const apex = twin !== NONE && dot(store, store.apex(twin), a, b) < dot(store, own, a, b) ? store.apex(twin) : own;
    const squared = squaredDistance(store, a, b);
    const along = dot(store, a, b, apex) / squared;
    const limit = Math.min(along, 1 - along) + Math.abs(cross(store, a, b, apex)) / squared / this.slope;
    const fromNearerEnd = limit < FARTHEST_SPLIT ? Math.max(limit, NEAREST_SPLIT) : FARTHEST_SPLIT;
    return along < 0.5 ? fromNearerEnd : 1 - fromNearerEnd;
  }
}
