import { MeshError } from '@meshwright/mesh-data';
import { distance, firstEdge, next, type Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from './bounds.js';
import { Measures } from './measures.js';
import type { RefinePlan } from './options.js';

/** The most triangles that size bounds may ask for. */
const MAX_TRIANGLES = 100_000_000;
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

  spend(isForSize: boolean): void {
    this.spent++;
    if (isForSize) this.allowance = Math.min(this.allowance + this.earning, this.ceiling);
  }

  refund(): void {
    this.spent--;
  }

  allowsStep(queued: number): boolean {
    return this.spent < this.allowance && this.isWanted(queued);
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

/** Refined triangles average about this share of the area limit, and this share of the squared length limit. */
const MEAN_AREA = 0.65;
const MEAN_AREA_BY_LENGTH = 0.22;

/** About how many triangles the size bounds ask for. Too many are refused, unless the budget would stop them sooner. */
export function estimateDemand(store: Store, bounds: Bounds, plan: RefinePlan): number {
  if (!bounds.limitsSize) return 0;
  const triangle = new Measures(store);
  let byArea = (plan.localAreaDemand ?? 0) / MEAN_AREA;
  let byLength = 0;
  for (let index = 0; index < store.triangleCount; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    byArea += triangle.area / (MEAN_AREA * bounds.maxAreaIn(triangle.zone));
    const length = typeof plan.maxEdgeLength === 'function' ? mostGenerousLength(bounds, triangle) : plan.maxEdgeLength;
    if (length === undefined) continue;
    // A thin triangle still needs its length divided.
    byLength += Math.max(triangle.area / length / length / MEAN_AREA_BY_LENGTH, boundaryLength(store, index) / length);
  }
  const demand = Math.min(Math.max(byArea, byLength), 2 * (plan.maxSteinerPoints ?? Infinity));
  if (demand <= MAX_TRIANGLES) return demand;
  const cause = byArea > byLength ? 'The area limit (maxArea)' : 'maxEdgeLength';
  const count = Math.max(byArea, byLength).toPrecision(2);
  throw new MeshError('too-large', `${cause} asks for about ${count} triangles, and the limit is 1e8; raise it.`);
}

/** A size field is only sampled, so it gets the benefit of the doubt. */
function mostGenerousLength(bounds: Bounds, triangle: Measures): number {
  const [x, y] = triangle.centroid;
  const samples = triangle.corners.map((corner) =>
    bounds.maxLengthAt((x + 3 * corner[0]) / 4, (y + 3 * corner[1]) / 4),
  );
  return Math.max(bounds.maxLengthAt(x, y), ...samples);
}

function boundaryLength(store: Store, triangle: number): number {
  let length = 0;
  for (let k = 0, edge = firstEdge(triangle); k < 3; k++, edge = next(edge)) {
    if (store.isSubsegment(edge)) length += distance(store, store.origin(edge), store.destination(edge));
  }
  return length;
}
