import { refuse } from '@meshwright/mesh-data/internal';
import { DEGREE, type Store } from '@meshwright/triangle-edge/internal';
import type { Measures } from './measures.js';
import { isPositive, type RefinePlan } from './options.js';

/** What is wrong with a triangle, as bits. It has at most one flaw of size. */
export const enum Flaw {
  None = 0,
  Skinny = 1,
  TooLarge = 2,
  TooLong = 4,
  /** By `isBad`. */
  Rejected = 8,
}

/** What was asked of each triangle. */
export class Bounds {
  readonly minAngle: number;
  /** Whether anything is asked beyond the angle. */
  readonly limitsSize: boolean;
  /** Beyond the angle and the zones' areas, which are all that most runs have. */
  private readonly hasOtherLimits: boolean;
  private readonly squaredSine: number;
  private readonly maxAreaOfZone: number[];
  private readonly maxEdgeLength: NonNullable<RefinePlan['maxEdgeLength']>;
  private readonly isOverLocalArea: RefinePlan['isOverLocalArea'];
  private readonly isBad: RefinePlan['isBad'];

  constructor(store: Store, plan: RefinePlan, minAngle: number) {
    const { maxArea = Infinity, maxEdgeLength = Infinity, isOverLocalArea, isBad } = plan;
    this.minAngle = minAngle;
    // The margin lets an angle of exactly `minAngle`, as in an input corner, pass however it was rounded.
    this.squaredSine = Math.sin(minAngle * DEGREE) ** 2 * (1 - 1e-12);
    this.maxAreaOfZone = store.zones.map((zone) => Math.min(maxArea, zone.maxArea));
    this.maxEdgeLength = maxEdgeLength;
    this.isOverLocalArea = isOverLocalArea;
    this.isBad = isBad;
    this.hasOtherLimits = maxEdgeLength !== Infinity || isOverLocalArea !== undefined || isBad !== undefined;
    this.limitsSize = this.hasOtherLimits || this.maxAreaOfZone.some(Number.isFinite);
  }

  flawsOf(triangle: Measures): Flaw {
    const flaws = +this.isSkinny(triangle) * Flaw.Skinny;
    if (triangle.doubleArea > 2 * this.maxAreaOfZone[triangle.zone]) return flaws | Flaw.TooLarge;
    return this.hasOtherLimits ? flaws | this.otherFlawOf(triangle) : flaws;
  }

  isSkinny(triangle: Measures): boolean {
    return triangle.isSkinnierThan(this.squaredSine);
  }

  private otherFlawOf(triangle: Measures): Flaw {
    if (this.isOverLocalArea?.(triangle)) return Flaw.TooLarge;
    const limit = typeof this.maxEdgeLength === 'number' ? this.maxEdgeLength : this.maxLengthAt(...triangle.centroid);
    if (triangle.longestSquared > limit * limit) return Flaw.TooLong;
    return this.isBad?.(triangle) ? Flaw.Rejected : Flaw.None;
  }

  maxAreaIn(zone: number): number {
    return this.maxAreaOfZone[zone];
  }

  maxLengthAt(x: number, y: number): number {
    const { maxEdgeLength } = this;
    if (typeof maxEdgeLength === 'number') return maxEdgeLength;
    const limit = maxEdgeLength(x, y);
    if (!isPositive(limit)) refuse('invalid-option', `maxEdgeLength(${x}, ${y})`, limit, 'a number above 0');
    return limit;
  }
}
