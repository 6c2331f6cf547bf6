import type { Store } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import type { RefinePlan } from '../options.js';

/** Keeps every slot index a 31-bit integer. */
const MAX_VERTICES = 64_000_000;

/** By default: enough for any real outline, yet a runaway stops at about 1 GB. */
const BASE_ALLOWANCE = 4_000_000;
const ALLOWANCE_PER_VERTEX = 50;
/** A point that a size bound asks for pays for itself, and for those that then mend angles near it. */
const EARNED_PER_SIZE_POINT = 3;
const PROGRESS_INTERVAL = 2048;

/** Counts refinement's points, and says when to stop. */
export class Budget {
  spent = 0;
  /** Whether `onProgress` asked to stop. */
  isCancelled = false;
  private allowance: number;
  private readonly earning: number;
  private readonly ceiling: number;
  private readonly store: Store;
  private readonly onProgress: RefinePlan['onProgress'];
  private stepsToProgress = 0;

  constructor(store: Store, { maxSteinerPoints, onProgress }: RefinePlan) {
    this.store = store;
    this.onProgress = onProgress;
    this.ceiling = Math.max(0, MAX_VERTICES - store.vertexCount);
    const allowance = maxSteinerPoints ?? BASE_ALLOWANCE + ALLOWANCE_PER_VERTEX * store.vertexCount;
    this.allowance = Math.min(allowance, this.ceiling);
    this.earning = maxSteinerPoints === undefined ? EARNED_PER_SIZE_POINT : 0;
  }

  /** For a point that mends this flaw of size, or none. Only bounds whose demand was estimated earn more. */
  spend(sizeFlaw: Flaw): void {
    this.spent++;
    if ((sizeFlaw & (Flaw.TooLarge | Flaw.TooLong | Flaw.Coarse)) === Flaw.None) return;
    this.allowance = Math.min(this.allowance + this.earning, this.ceiling);
  }

  refund(): void {
    this.spent--;
  }

  get hasRoom(): boolean {
    return this.spent < this.allowance;
  }

  allowsStep(queued: number): boolean {
    return this.hasRoom && this.isWanted(queued);
  }

  /** Reports progress now and then, and tells whether the caller still wants more. */
  isWanted(queued: number): boolean {
    const { onProgress } = this;
    if (onProgress !== undefined && !this.isCancelled && this.stepsToProgress-- === 0) {
      this.stepsToProgress = PROGRESS_INTERVAL;
      const progress = { steinerPoints: this.spent, triangles: this.store.liveTriangleCount(), queued };
      this.isCancelled = onProgress(progress) === false;
    }
    return !this.isCancelled;
  }
}
