import type { Store, Vertex } from '@meshwright/triangle-edge/internal';
import { tryLength } from '../bounds/length-function.js';
import type { Measures } from '../bounds/measures.js';
import type { LengthAt, RefinePlan } from '../options.js';
import { VertexReadings } from '../spatial/vertex-readings.js';
import { Cones } from './cones.js';
import { Patches } from './patches.js';
import { forEachEdge, type Source } from './read-sources.js';

export const DEFAULT_GROWTH = 0.2;
/** In squared sizes: a little under the area of an equilateral triangle. */
export const MEAN_AREA_BY_SIZE = 0.42;
/** No mesh with good angles grows faster, and a source could hide inside a triangle. */
const FASTEST_GROWTH = 0.8;
/** In sizes at its midpoint: the longest edge that the report accepts. It promises 1.5, and sizes are only near exact. */
const LONGEST_EDGE = 1.48;
/** In extents: no edge is this long, so it stands for no limit. */
const UNLIMITED = 2;

/** The size that the caller asks for at each place: the least of `size` and of `sizes`, rising no faster than `growth`. */
export class SizeField {
  /** The sources, and the places where a size function rises too steeply. */
  readonly cones: Cones;
  /** No size is above this. */
  readonly greatest: number;
  /** A function counts for no less than this, so that one which falls to 0 at a segment still gives a finite mesh. */
  floor = 0;
  private readonly lengthAt: LengthAt | undefined;
  private readonly patches: Patches | undefined;
  private readonly readings: VertexReadings;
  private readonly isUniform: boolean;

  constructor(
    private readonly store: Store,
    { size = Infinity, growth = DEFAULT_GROWTH }: RefinePlan,
    sources: Source[],
  ) {
    this.lengthAt = typeof size === 'function' ? size : undefined;
    this.greatest = Math.min(typeof size === 'number' ? size : Infinity, UNLIMITED * store.extent);
    this.cones = new Cones(Math.min(growth, FASTEST_GROWTH));
    const finer = sources.filter((source) => source.size < this.greatest);
    for (const source of finer) {
      forEachEdge(source, (x, y, toX, toY) => this.cones.addLine(x, y, toX, toY, source.size, source.size));
    }
    const polygons = finer.filter((source) => source.isPolygon);
    this.patches = polygons.length > 0 ? new Patches(polygons) : undefined;
    this.readings = new VertexReadings(store, (vertex) => this.at(store.x(vertex), store.y(vertex)));
    this.isUniform = this.lengthAt === undefined && finer.length === 0;
  }

  at(x: number, y: number): number {
    let size = this.greatest;
    if (this.lengthAt) size = Math.min(size, Math.max(tryLength(this.lengthAt, x, y), this.floor));
    if (this.patches) size = this.patches.at(x, y, size);
    return this.cones.at(x, y, size);
  }

  atVertex(vertex: Vertex): number {
    return this.isUniform ? this.greatest : this.readings.at(vertex);
  }

  isExceededBy({ a, b, c, longestSquared }: Measures): boolean {
    if (this.isUniform) return longestSquared > (LONGEST_EDGE * this.greatest) ** 2;
    return this.isTooLong(a, b) || this.isTooLong(b, c) || this.isTooLong(c, a);
  }

  /** The sizes at the ends, and the growth, settle most edges without a look at the midpoint. */
  isTooLong(a: Vertex, b: Vertex): boolean {
    const { store } = this;
    const dx = store.x(b) - store.x(a);
    const dy = store.y(b) - store.y(a);
    const length = Math.sqrt(dx * dx + dy * dy);
    const leeway = (this.cones.growth * length) / 2;
    if (!this.lengthAt && !this.isUniform) {
      const least = (this.readings.atLeast(a, this.cones.growth) + this.readings.atLeast(b, this.cones.growth)) / 2;
      if (length <= LONGEST_EDGE * (least - leeway)) return false;
    }
    const atA = this.atVertex(a);
    const atB = this.atVertex(b);
    if (length <= LONGEST_EDGE * ((atA + atB) / 2 - leeway)) return false;
    if (length > LONGEST_EDGE * (Math.min(atA, atB) + leeway)) return true;
    return length > LONGEST_EDGE * this.at((store.x(a) + store.x(b)) / 2, (store.y(a) + store.y(b)) / 2);
  }
}
