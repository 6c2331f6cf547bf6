import { MeshError } from '@meshwright/mesh-data';
import { NearestValue } from './nearest-value.js';
import { type Pair, refuseValue, type Values } from './raster.js';

/** The lanes of a station: a point of the mesh with its place in the raster, and the height there. */
export const [X, Y, I, J, Z] = [0, 1, 2, 3, 4];
export const STATION_SIZE = 5;

/** A value this near to a triangle, in cells, counts as in it. So rounding lets none slip between two triangles. */
export const EDGE_SLACK = 1e-9;

/**
 * A raster as it lies under the mesh. The height of a vertex depends on its position alone, and the error of a
 * triangle on its corners alone, so any stage can add or move vertices and ask again.
 */
export abstract class Ground {
  /** What `scan` found: the index of the value farthest from the triangle, and how far it is. */
  worst = -1;
  error = 0.5;
  readonly values: Values['values'];
  readonly width: number;
  readonly height: number;
  private nearest?: NearestValue;

  constructor({ values, width, height }: Values) {
    this.values = values;
    this.width = width;
    this.height = height;
  }

  /** Where value (i, j) lies. */
  abstract x(i: number, j: number): number;
  abstract y(i: number, j: number): number;

  /** The corners of the raster's own domain. */
  abstract outline(): Pair[];

  /** Sets `worst` and `error` for the triangle whose stations start at a, b and c. */
  abstract scan(stations: Float64Array, a: number, b: number, c: number): void;

  /** Sets a station's i and j from its x and y. */
  protected abstract project(stations: Float64Array, at: number): void;

  /** Completes the station at `at` from its x and y. False if there is no data under it, and it took the nearest. */
  survey(stations: Float64Array, at: number): boolean {
    this.project(stations, at);
    const column = Math.max(0, Math.min(this.width - 1, Math.round(stations[at + I])));
    const row = Math.max(0, Math.min(this.height - 1, Math.round(stations[at + J])));
    if (Number.isNaN(column + row)) {
      throw new MeshError(
        'invalid-input',
        `raster.projection cannot place (${stations[at + X]}, ${stations[at + Y]}).`,
      );
    }
    // A vertex that was put on a value must get that very value, whatever the rounding.
    if (this.x(column, row) === stations[at + X] && this.y(column, row) === stations[at + Y]) {
      stations[at + I] = column;
      stations[at + J] = row;
    }
    const [i, j] = [stations[at + I], stations[at + J]];
    const isInCell = Math.max(Math.abs(i - column), Math.abs(j - row)) <= 0.5 + EDGE_SLACK;
    const hasData = isInCell && !Number.isNaN(this.values[row * this.width + column]);
    stations[at + Z] = hasData ? this.bilinear(stations, at) : this.value(this.nearestTo(i, j));
    return hasData;
  }

  /** Makes the station at `at` that of a value. */
  stationOf(index: number, stations: Float64Array, at: number): void {
    const i = index % this.width;
    const j = (index - i) / this.width;
    stations[at + X] = this.x(i, j);
    stations[at + Y] = this.y(i, j);
    stations[at + I] = i;
    stations[at + J] = j;
    stations[at + Z] = this.value(index);
  }

  /** Of the four values around, those that are missing have no weight. */
  private bilinear(stations: Float64Array, at: number): number {
    const i = Math.max(0, Math.min(this.width - 1, stations[at + I]));
    const j = Math.max(0, Math.min(this.height - 1, stations[at + J]));
    // Starting from the nearest value makes the result exact there, and on level ground.
    const base = this.value(Math.round(j) * this.width + Math.round(i));
    let rise = 0;
    let total = 0;
    for (let row = Math.floor(j); row <= Math.ceil(j); row++) {
      for (let column = Math.floor(i); column <= Math.ceil(i); column++) {
        const value = this.value(row * this.width + column);
        if (Number.isNaN(value)) continue;
        const weight = (1 - Math.abs(i - column)) * (1 - Math.abs(j - row));
        rise += weight * (value - base);
        total += weight;
      }
    }
    return base + rise / total;
  }

  private value(index: number): number {
    const value = this.values[index];
    if (Math.abs(value) === Infinity) refuseValue(index, value);
    return value;
  }

  private nearestTo(i: number, j: number): number {
    this.nearest ??= new NearestValue({ values: this.values, width: this.width, height: this.height }, this.cellSize());
    return this.nearest.find(i, j);
  }

  /** Along i and along j, in the middle of the raster. */
  protected abstract cellSize(): Pair;
}
