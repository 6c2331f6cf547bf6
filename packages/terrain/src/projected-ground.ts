import { EDGE_SLACK, Ground, I, J, X, Y, Z } from './ground.js';
import { type Pair, type Raster, type RasterProjection, valuesOf } from './raster.js';

/** Projections are slow, so along a row the positions follow parabolas, wherever those are true to this share of a cell. */
const POSITION_ERROR = 1e-6;
const LONGEST_PARABOLA = 64;
/** The bending of straight edges is measured along this many pieces of each of as many lines, and taken this many times. */
const BEND_SAMPLES = 8;
const BEND_SAFETY = 4;
/** In cells. It covers a projection whose two directions do not quite undo each other. */
const LEAST_MARGIN = 0.05;
const OUTLINE_PIECES = 32;

/** A raster in other coordinates than the mesh's. Edges are curved in it, so each value is tested where it truly lies. */
export class ProjectedGround extends Ground {
  private readonly projection: RasterProjection;
  /** Per row, once it is needed: x and y of each value. */
  private readonly rows: (Float64Array | undefined)[];
  /** An edge that is n cells long strays at most this times n² cells from its chord. */
  private readonly bend: number;
  private readonly cell: Pair;

  constructor(raster: Raster, projection: RasterProjection) {
    super(valuesOf(raster));
    this.projection = projection;
    this.rows = new Array(raster.height).fill(undefined);
    const [i, j] = [(raster.width - 1) / 2, (raster.height - 1) / 2];
    const [centre, ...beside] = [
      [i, j],
      [i + 1, j],
      [i, j + 1],
    ].map(([u, v]) => projection.fromRaster(u, v));
    this.cell = beside.map((place) => Math.hypot(place[0] - centre[0], place[1] - centre[1]) || 1) as Pair;
    this.bend = BEND_SAFETY * this.measureBend();
  }

  x(i: number, j: number): number {
    return this.row(j)[2 * i];
  }

  y(i: number, j: number): number {
    return this.row(j)[2 * i + 1];
  }

  outline(): Pair[] {
    const stops = (count: number): number[] => {
      const pieces = Math.min(OUTLINE_PIECES, count - 1);
      return Array.from({ length: pieces }, (_, k) => Math.round((k * (count - 1)) / pieces));
    };
    const [right, last] = [this.width - 1, this.height - 1];
    const [columns, rows] = [stops(this.width), stops(this.height)];
    const cells = [
      ...columns.map((i) => [i, 0]),
      ...rows.map((j) => [right, j]),
      ...columns.map((i) => [right - i, last]),
      ...rows.map((j) => [0, last - j]),
    ];
    return cells.map(([i, j]) => [this.x(i, j), this.y(i, j)]);
  }

  scan(stations: Float64Array, a: number, b: number, c: number): void {
    const minI = Math.min(stations[a + I], stations[b + I], stations[c + I]);
    const maxI = Math.max(stations[a + I], stations[b + I], stations[c + I]);
    const minJ = Math.min(stations[a + J], stations[b + J], stations[c + J]);
    const maxJ = Math.max(stations[a + J], stations[b + J], stations[c + J]);
    const extent = Math.hypot(maxI - minI, maxJ - minJ);
    const margin = LEAST_MARGIN + this.bend * extent * extent;
    const [first, last] = [Math.max(0, Math.ceil(minI - margin)), Math.min(this.width - 1, Math.floor(maxI + margin))];

    const [x, y, z] = [stations[a + X], stations[a + Y], stations[a + Z]];
    const [bx, by, bz] = [stations[b + X] - x, stations[b + Y] - y, stations[b + Z] - z];
    const [cx, cy, cz] = [stations[c + X] - x, stations[c + Y] - y, stations[c + Z] - z];
    const scale = 1 / (bx * cy - cx * by);
    const { values, width } = this;
    let worst = -1;
    let error = 0;
    for (let j = Math.max(0, Math.ceil(minJ - margin)); j <= Math.min(this.height - 1, maxJ + margin); j++) {
      const positions = this.row(j);
      for (let i = first; i <= last; i++) {
        const px = positions[2 * i] - x;
        const py = positions[2 * i + 1] - y;
        const ofB = (px * cy - cx * py) * scale;
        const ofC = (bx * py - px * by) * scale;
        if (!(ofB >= -EDGE_SLACK && ofC >= -EDGE_SLACK && ofB + ofC <= 1 + EDGE_SLACK)) continue;
        const distance = Math.abs(values[j * width + i] - (z + ofB * bz + ofC * cz));
        if (distance > error) {
          error = distance;
          worst = j * width + i;
        }
      }
    }
    this.worst = worst;
    this.error = error;
  }

  protected project(stations: Float64Array, at: number): void {
    const place = this.projection.toRaster(stations[at + X], stations[at + Y]);
    stations[at + I] = place[0];
    stations[at + J] = place[1];
  }

  protected cellSize(): Pair {
    return this.cell;
  }

  private row(j: number): Float64Array {
    return this.rows[j] ?? this.placeRow(j);
  }

  private placeRow(j: number): Float64Array {
    const positions = new Float64Array(2 * this.width);
    for (let first = 0; first < this.width; first += LONGEST_PARABOLA) {
      this.placeRun(positions, j, first, Math.min(first + LONGEST_PARABOLA, this.width) - 1);
    }
    return (this.rows[j] = positions);
  }

  /** A parabola through the run's ends and middle will do if it is true at a quarter of the way. */
  private placeRun(positions: Float64Array, j: number, first: number, last: number): void {
    const shares = [0, 0.25, 0.5, 1];
    if (last - first < shares.length) {
      for (let i = first; i <= last; i++) {
        positions.set(Array.from(this.projection.fromRaster(i, j)).slice(0, 2), 2 * i);
      }
      return;
    }
    const [start, quarter, middle, end] = shares.map((t) => this.projection.fromRaster(first + t * (last - first), j));
    const along = (t: number, k: number): number =>
      start[k] + t * (end[k] - start[k]) + 4 * t * (1 - t) * (middle[k] - (start[k] + end[k]) / 2);
    if (
      Math.hypot(along(0.25, 0) - quarter[0], along(0.25, 1) - quarter[1]) <=
      POSITION_ERROR * Math.min(...this.cell)
    ) {
      for (let at = 2 * first; at < 2 * last + 2; at++) {
        positions[at] = along(((at >> 1) - first) / (last - first), at & 1);
      }
      return;
    }
    const half = (first + last) >> 1;
    this.placeRun(positions, j, first, half);
    this.placeRun(positions, j, half + 1, last);
  }

  private measureBend(): number {
    const { projection } = this;
    const [di, dj] = [this.width / BEND_SAMPLES, this.height / BEND_SAMPLES];
    let bend = 0;
    for (let sample = 0; sample < BEND_SAMPLES ** 2; sample++) {
      const [i, j] = [di * (sample % BEND_SAMPLES), dj * Math.floor(sample / BEND_SAMPLES)];
      const from = projection.fromRaster(i, j);
      for (const [u, v] of [
        [di, 0],
        [0, dj],
        [di, dj],
      ]) {
        const to = projection.fromRaster(i + u, j + v);
        const middle = projection.toRaster((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
        bend = Math.max(bend, Math.hypot(middle[0] - i - u / 2, middle[1] - j - v / 2) / (u * u + v * v) || 0);
      }
    }
    return bend;
  }
}
