import { MeshError } from '@meshwright/mesh-data';
import type { Store } from '@meshwright/triangle-edge/internal';
import { isSized, type RefinePlan } from '../options.js';
import type { SizeField } from '../sizes/size-field.js';
import { Flaw } from './flaws.js';
import { LengthFunction, type Reading } from './length-function.js';
import type { Measures } from './measures.js';

export function asksForSize(store: Store, plan: RefinePlan): boolean {
  const { maxArea = Infinity, maxEdgeLength = Infinity, isOverLocalArea, isBad } = plan;
  if (maxArea < Infinity || maxEdgeLength !== Infinity || isOverLocalArea || isBad || isSized(plan)) return true;
  return store.zones.some((zone) => zone.maxArea < Infinity);
}

/** The bounds other than those on angles. They hold at whichever angle refinement falls back on. */
export class SizeBounds {
  /** Whether there are bounds that vary from place to place, or that the caller's functions decide. */
  readonly hasLocalBounds: boolean;
  private maxAreaOfZone: number[] = [];
  private readonly maxEdgeLength: number;
  private readonly lengthFunction: LengthFunction | undefined;
  private readonly isOverLocalArea: RefinePlan['isOverLocalArea'];
  private readonly isBad: RefinePlan['isBad'];
  private readonly maxArea: number;

  constructor(
    private readonly store: Store,
    plan: RefinePlan,
    readonly field: SizeField | undefined,
    reading?: Reading,
  ) {
    const { maxArea = Infinity, maxEdgeLength = Infinity, isOverLocalArea, isBad } = plan;
    const isConstant = typeof maxEdgeLength === 'number';
    this.maxArea = maxArea;
    this.maxEdgeLength = isConstant ? maxEdgeLength : Infinity;
    this.lengthFunction = isConstant ? undefined : new LengthFunction(store, maxEdgeLength, reading);
    this.isOverLocalArea = isOverLocalArea;
    this.isBad = isBad;
    this.hasLocalBounds = !isConstant || isOverLocalArea !== undefined || isBad !== undefined || field !== undefined;
    this.readZones();
  }

  /** Searches the domain for fine zones. It is no part of the constructor, as it calls the caller's function. */
  survey(): void {
    this.lengthFunction?.survey();
  }

  get limitsOnlyAreas(): boolean {
    return !this.hasLocalBounds && this.maxEdgeLength === Infinity;
  }

  /** To be called again after edits, which may add zones. */
  readZones(): void {
    this.maxAreaOfZone = this.store.zones.map((zone) => Math.min(this.maxArea, zone.maxArea));
  }

  flawOf(triangle: Measures): Flaw {
    const flaw = this.plainFlawOf(triangle);
    return flaw === Flaw.None && this.hasLocalBounds ? this.localFlawOf(triangle) : flaw;
  }

  /** By the bounds that are plain numbers, which are all that most runs have. */
  plainFlawOf(triangle: Measures): Flaw {
    if (triangle.doubleArea > 2 * this.maxAreaOfZone[triangle.zone]) return Flaw.TooLarge;
    const limit = this.maxEdgeLength;
    return limit < Infinity && triangle.longestSquared > limit * limit ? Flaw.TooLong : Flaw.None;
  }

  maxAreaIn(zone: number): number {
    return this.maxAreaOfZone[zone];
  }

  maxLengthAt(x: number, y: number): number {
    return this.lengthFunction ? this.lengthFunction.at(x, y) : this.maxEdgeLength;
  }

  private localFlawOf(triangle: Measures): Flaw {
    if (this.isOverLocalArea?.(triangle)) return Flaw.TooLarge;
    if (this.lengthFunction?.isExceededBy(triangle)) return Flaw.TooLong;
    if (this.field?.isExceededBy(triangle)) return Flaw.Coarse;
    triangle.flawBits = Flaw.None;
    const answer: unknown = this.isBad?.(triangle);
    if (answer instanceof Promise) {
      throw new MeshError('invalid-option', 'isBad returned a promise; it must not be async.');
    }
    return answer ? Flaw.Rejected : Flaw.None;
  }
}
