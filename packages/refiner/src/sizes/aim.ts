import { distance, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import type { Encroachment } from '../bounds/encroachment.js';
import { tryLength } from '../bounds/length-function.js';
import type { Measures } from '../bounds/measures.js';
import type { SizeBounds } from '../bounds/size-bounds.js';
import type { Runs } from '../features/runs.js';
import type { LengthAt, RefinePlan } from '../options.js';
import { VertexReadings } from '../spatial/vertex-readings.js';
import { Cones } from './cones.js';
import { addFeatureCones } from './feature-cones.js';
import type { SizeField } from './size-field.js';

/** In sizes. An equilateral triangle's circumradius is 0.58. A new point in a larger circle has room around it. */
const LARGEST_RADIUS = 0.75;
/** Sizes stay below a limit on length or area by enough that few triangles reach it. */
const SIZE_PER_MAX_LENGTH = 0.8;
const SQUARED_SIZE_PER_MAX_AREA = 1.75;
/** A length function that is below this share of the size may be falling to 0. It is left to be met as a bound. */
const LEAST_CAPPED = 1e-3;
/** In sizes: a longer kept subsegment holds the size up around it, to its own length halfway up its triangle. */
const LONGEST_FITTING = 1.35;
/** How fast that size falls, per unit of distance. */
const DESCENT = 0.4;
/** In sizes: a vertex that has moved less keeps its reading. */
const NEGLIGIBLE_MOVE = 0.1;

/**
 * The edge length to aim for at each place. It is the size asked for, or less: near the input's short edges and narrow
 * gaps, and where another bound is tighter. Missing it breaks no bound.
 */
export class Aim {
  private readonly cones: Cones;
  /** Upside down, with negative sizes. */
  private readonly keptCones = new Cones(DESCENT);
  private readonly greatest: number;
  private readonly ofZone: number[];
  private readonly maxLengthAt: LengthAt | undefined;
  private readonly readings: VertexReadings;

  constructor(
    private readonly store: Store,
    runs: Runs,
    private readonly field: SizeField,
    limits: SizeBounds,
    { maxEdgeLength = Infinity }: RefinePlan,
  ) {
    this.ofZone = store.zones.map((_, zone) => Math.sqrt(SQUARED_SIZE_PER_MAX_AREA * limits.maxAreaIn(zone)));
    this.maxLengthAt = typeof maxEdgeLength === 'function' ? maxEdgeLength : undefined;
    this.greatest = Math.min(
      field.greatest,
      this.ofZone.reduce((most, size) => Math.max(most, size)),
      typeof maxEdgeLength === 'number' ? SIZE_PER_MAX_LENGTH * maxEdgeLength : Infinity,
    );
    this.cones = new Cones(field.cones.growth);
    addFeatureCones(store, runs, this.cones, this.greatest);
    this.addZoneBorders(store);
    this.readings = new VertexReadings(
      store,
      (vertex) => this.adjusted(store.x(vertex), store.y(vertex), field.atVertex(vertex)),
      NEGLIGIBLE_MOVE,
    );
  }

  /** Beside a subsegment that is too long but may not be split, good angles need triangles of its own size. */
  riseTo(encroachment: Encroachment): void {
    const { store } = this;
    const lines: Parameters<Cones['addLine']>[] = [];
    for (let side = 0; side < store.subsegments.sideCount; side += 2) {
      const edge = store.subsegments.anyEdge(side);
      if (edge < 0 || !encroachment.isKept(side)) continue;
      const a = store.origin(edge);
      const b = store.destination(edge);
      const length = distance(store, a, b);
      const size = this.at((store.x(a) + store.x(b)) / 2, (store.y(a) + store.y(b)) / 2);
      const held = -(1 + DESCENT / 2) * length;
      if (length > LONGEST_FITTING * size) lines.push([store.x(a), store.y(a), store.x(b), store.y(b), held, held]);
    }
    for (const line of lines) this.keptCones.addLine(...line);
  }

  /** Whether the triangle is as small as a kept subsegment nearby lets it be. */
  isHeldUp(triangle: Measures): boolean {
    if (this.keptCones.isEmpty || this.isExceededBy(triangle)) return false;
    const [x, y] = triangle.centroid;
    return this.at(x, y) > this.field.at(x, y);
  }

  at(x: number, y: number): number {
    return this.adjusted(x, y, this.field.at(x, y));
  }

  atVertex(vertex: Vertex, zone: number): number {
    const size = this.readings.at(vertex);
    return size < this.ofZone[zone] ? size : this.ofZone[zone];
  }

  inZone(x: number, y: number, zone: number): number {
    return Math.min(this.at(x, y), this.ofZone[zone]);
  }

  /** A small flat triangle has a large circumcircle too, but is left to the angle bound. */
  isExceededBy(triangle: Measures): boolean {
    const { a, b, c, zone } = triangle;
    const size = (this.atVertex(a, zone) + this.atVertex(b, zone) + this.atVertex(c, zone)) / 3;
    return triangle.longestSquared > size * size && triangle.squaredRadius > (LARGEST_RADIUS * size) ** 2;
  }

  private adjusted(x: number, y: number, asked: number): number {
    return -this.keptCones.at(x, y, -this.lowered(x, y, asked));
  }

  private lowered(x: number, y: number, asked: number): number {
    const size = this.cones.at(x, y, asked < this.greatest ? asked : this.greatest);
    if (!this.maxLengthAt) return size;
    const capped = SIZE_PER_MAX_LENGTH * tryLength(this.maxLengthAt, x, y);
    return capped > LEAST_CAPPED * size ? Math.min(size, capped) : size;
  }

  /** Sizes rise gradually from a zone with an area limit. */
  private addZoneBorders(store: Store): void {
    for (let side = 0; side < store.subsegments.sideCount; side++) {
      const edge = store.subsegments.edge(side);
      const size = edge < 0 ? Infinity : this.ofZone[store.zone(edge)];
      if (size >= this.greatest) continue;
      const a = store.origin(edge);
      const b = store.destination(edge);
      this.cones.addLine(store.x(a), store.y(a), store.x(b), store.y(b), size, size);
    }
  }
}
