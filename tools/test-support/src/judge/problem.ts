import type { MeshInput, MeshOptions } from 'meshwright';
import { positionsOf, type Point } from '../shapes/positions.js';
import { isNear, type Line } from './geometry.js';

/** An input read independently of the mesher, numbered as the result must be. */
export class Problem {
  /** `points`, then each ring position. */
  readonly points: Point[];
  /** `segments`, then one from each ring position to the next. */
  readonly segments: number[][];
  readonly lines: Line[];
  /** The edges of each ring of each polygon. `rings` count as one polygon. */
  readonly outlines: Line[][][];
  readonly extent: number;
  /** How far rounding may move a crossing point, or reroute a segment. */
  readonly tolerance: number;

  constructor(
    readonly input: MeshInput,
    readonly options: MeshOptions,
  ) {
    this.points = positionsOf(input.points);
    this.segments = positionsOf(input.segments);
    const polygons = input.polygons ?? (input.rings ? [input.rings] : []);
    this.outlines = polygons.map((rings) => rings.map((ring) => this.addRing(positionsOf(ring))));
    this.lines = this.segments.map(([from, to]) => [this.points[from], this.points[to]]);

    const [left, right] = this.range(0);
    const [bottom, top] = this.range(1);
    this.extent = Math.max(0, right - left, top - bottom);
    this.tolerance = 1e-11 * this.extent + 64 * Number.EPSILON * Math.max(0, -left, right, -bottom, top);
  }

  /** Whether rounding could put the point on either side of a segment. */
  isNearSegment(point: Point): boolean {
    return this.lines.some((line) => isNear(line, point, 2 * this.tolerance));
  }

  private addRing(ring: Point[]): Line[] {
    const first = this.points.length;
    return ring.map((point, i) => {
      const next = (i + 1) % ring.length;
      this.points.push(point);
      this.segments.push([first + i, first + next]);
      return [point, ring[next]];
    });
  }

  private range(axis: number): [number, number] {
    return [
      this.points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
      this.points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
    ];
  }
}
