import type { Store, Vertex } from '@meshwright/triangle-edge/internal';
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
const LEAST_CAPPED = 1e-3;

/**
 * The edge length to aim for at each place. It is the size asked for, or less: near the input's short edges and narrow
 * gaps, and where another bound is tighter. Missing it breaks no bound.
 */
export class Aim {
  private readonly cones: Cones;
  private readonly greatest: number;
  private readonly ofZone: number[];
  private readonly maxLengthAt: LengthAt | undefined;
  private readonly readings: VertexReadings;

  constructor(
    store: Store,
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
    this.readings = new VertexReadings(store, (vertex) =>
      this.lowered(store.x(vertex), store.y(vertex), field.atVertex(vertex)),
    );
  }

  at(x: number, y: number): number {
    return this.lowered(x, y, this.field.at(x, y));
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

  private lowered(x: number, y: number, asked: number): number {
    const size = this.cones.at(x, y, asked < this.greatest ? asked : this.greatest);
    if (!this.maxLengthAt) return size;
    // A limit that is far below the rest may be one that falls to 0. It is left to be met as a bound.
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
