import {
  Aim,
  DEFAULT_GROWTH,
  isSized,
  MEAN_AREA_BY_SIZE,
  type Measures,
  readSources,
  Runs,
  SizeBounds,
  SizeField,
} from '@meshwright/refiner/internal';
import type { Store } from '@meshwright/triangle-edge/internal';
import type { Refining } from '../options.js';

/** The mean edge that refinement leaves, in square roots of an area limit, and in length limits. */
const EDGE_BY_AREA = 1.2;
const EDGE_BY_LENGTH = 0.72;
/** No corner is farther from the centroid than this share of the longest edge. */
const REACH = 2 / 3;

/** How long the final mesh's edges will be, as far as sizes decide that. */
export class LocalSize {
  private readonly aim: Aim | undefined;
  private readonly ofZone: number[];
  private readonly growth: number;
  private readonly finestSource: number;

  /** The store must not have been refined yet, as sizes grow from its features. */
  constructor(store: Store, plan: Refining) {
    const { maxEdgeLength = Infinity, growth = DEFAULT_GROWTH } = plan;
    const sources = readSources(plan.sizes);
    const field = isSized(plan) ? new SizeField(store, plan, sources) : undefined;
    const limits = new SizeBounds(store, plan, field);
    this.aim = field && new Aim(store, new Runs(store), field, limits, plan);
    this.ofZone = store.zones.map((_, zone) =>
      Math.min(EDGE_BY_AREA * Math.sqrt(limits.maxAreaIn(zone)), EDGE_BY_LENGTH * maxEdgeLength),
    );
    this.growth = growth;
    this.finestSource = sources.reduce((least, { size }) => Math.min(least, size), Infinity);
  }

  /** Infinity where only angles are bounded. */
  at(x: number, y: number, zone: number): number {
    return this.aim ? this.aim.inZone(x, y, zone) : this.ofZone[zone];
  }

  /** About how many triangles will fill this one. */
  workIn(triangle: Measures): number {
    return countIn(triangle, this.aim ? this.at(...triangle.centroid, triangle.zone) : this.ofZone[triangle.zone]);
  }

  /** The same if a source of sizes hides in the triangle, as near to the centroid as the size there allows. */
  mostWorkIn(triangle: Measures): number {
    if (!this.aim) return this.workIn(triangle);
    const size = this.at(...triangle.centroid, triangle.zone);
    const least = size - this.growth * REACH * triangle.longestEdge;
    return countIn(triangle, Math.max(least, Math.min(size, this.finestSource)));
  }
}

function countIn({ area }: Measures, size: number): number {
  return Math.max(1, area / size / size / MEAN_AREA_BY_SIZE);
}
