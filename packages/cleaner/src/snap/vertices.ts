import { grown, NONE } from '@meshwright/mesh-data/internal';
import { WIDE_MERGE } from '../distances.js';
import { hashPair, tableSizeFor } from './hash.js';

/**
 * The input's points and those added after them. The ones that stand for themselves are the vertices. They are kept
 * apart, so a hashed grid with cells as wide as the largest search has only a few in each, however crowded the input.
 */
export class Vertices {
  xy: Float64Array;
  pointCount: number;
  /** In the order of their admission. */
  readonly list: number[] = [];
  /** Per added point: the input segment that it takes its attributes from. */
  readonly hosts: number[] = [];
  readonly tolerance: number;
  private readonly cellSize: number;
  private firstInCell: Int32Array;
  private nextInCell: Int32Array;

  constructor(points: Float64Array, tolerance: number) {
    this.xy = points;
    this.pointCount = points.length / 2;
    this.tolerance = tolerance;
    this.cellSize = 2 * WIDE_MERGE * tolerance;
    this.firstInCell = new Int32Array(tableSizeFor(2 * this.pointCount)).fill(NONE);
    this.nextInCell = new Int32Array(this.pointCount);
  }

  /** Makes a point a vertex. */
  admit(point: number): void {
    this.list.push(point);
    if (this.list.length <= this.firstInCell.length) return this.enter(point);
    this.firstInCell = new Int32Array(tableSizeFor(2 * this.list.length)).fill(NONE);
    for (const vertex of this.list) this.enter(vertex);
  }

  /** Adds a vertex on or near an input segment. */
  add(x: number, y: number, host: number): number {
    const point = this.tryOut(x, y);
    this.pointCount++;
    this.hosts.push(host);
    this.admit(point);
    return point;
  }

  /** Gives a place the next point's number, so that it can be measured. The next call overwrites it. */
  tryOut(x: number, y: number): number {
    const point = this.pointCount;
    if (point === this.nextInCell.length) {
      const room = point + Math.max(point >> 2, 16);
      this.xy = grown(this.xy, 2 * room);
      this.nextInCell = grown(this.nextInCell, room);
    }
    this.xy[2 * point] = x;
    this.xy[2 * point + 1] = y;
    return point;
  }

  /** The nearest vertex within so many tolerances, at most WIDE_MERGE, or NONE. Of equally near ones, the first point. */
  nearest(x: number, y: number, tolerances: number): number {
    const { xy, tolerance, firstInCell, nextInCell } = this;
    const column = Math.floor(x / this.cellSize - 0.5);
    const row = Math.floor(y / this.cellSize - 0.5);
    let least = (tolerances * tolerance) ** 2;
    let found = NONE;
    for (let k = 0; k < 4; k++) {
      const cell = hashPair(column + (k & 1), row + (k >> 1)) & (firstInCell.length - 1);
      for (let vertex = firstInCell[cell]; vertex !== NONE; vertex = nextInCell[vertex]) {
        const squared = (xy[2 * vertex] - x) ** 2 + (xy[2 * vertex + 1] - y) ** 2;
        if (squared > least || (squared === least && vertex > found)) continue;
        least = squared;
        found = vertex;
      }
    }
    return found;
  }

  private enter(vertex: number): void {
    const column = Math.floor(this.xy[2 * vertex] / this.cellSize);
    const row = Math.floor(this.xy[2 * vertex + 1] / this.cellSize);
    const cell = hashPair(column, row) & (this.firstInCell.length - 1);
    this.nextInCell[vertex] = this.firstInCell[cell];
    this.firstInCell[cell] = vertex;
  }
}
