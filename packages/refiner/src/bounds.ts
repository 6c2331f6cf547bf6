import { DEGREE, refuse, type Store } from '@meshwright/triangle-edge/internal';
import type { Measures } from './measures.js';
import { isPositive, type RefinePlan } from './options.js';

// A triangle's flaws, as bits.
export const SKINNY = 1;
export const TOO_LARGE = 2;
export const TOO_LONG = 4;
export const REJECTED = 8;

/** What was asked of each triangle. */
export class Bounds {
  readonly minAngle: number;
  /** Whether anything is asked beyond the angle. */
  readonly limitsSize: boolean;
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
    const limitsArea = this.maxAreaOfZone.some(Number.isFinite) || isOverLocalArea !== undefined;
    this.limitsSize = limitsArea || maxEdgeLength !== Infinity || isBad !== undefined;
  }

  flawsOf(triangle: Measures): number {
    const skinny = this.isSkinny(triangle) ? SKINNY : 0;
    return this.limitsSize ? skinny | this.sizeFlawOf(triangle) : skinny;
  }

  isSkinny(triangle: Measures): boolean {
    return triangle.isSkinnierThan(this.squaredSine);
  }

  private sizeFlawOf(triangle: Measures): number {
    if (triangle.doubleArea > 2 * this.maxAreaOfZone[triangle.zone] || this.isOverLocalArea?.(triangle))
      return TOO_LARGE;
    const limit = typeof this.maxEdgeLength === 'number' ? this.maxEdgeLength : this.maxLengthAt(...triangle.centroid);
    if (triangle.longestSquared > limit * limit) return TOO_LONG;
    return this.isBad?.(triangle) ? REJECTED : 0;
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
