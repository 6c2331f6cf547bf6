import { MeshError } from '@meshwright/mesh-data';
import type { Pair, Values } from './raster.js';

/** Finds the value nearest to a place that has none, in time that grows only with the width of the gap. */
export class NearestValue {
  /** Per row, once it is needed: the first and the last column of each run of values. */
  private readonly runs: (number[] | undefined)[] = [];

  /** `cell` is the size of a cell along i and along j. */
  constructor(
    private readonly raster: Values,
    private readonly cell: Pair,
  ) {}

  /** The index of the value nearest to (i, j). */
  find(i: number, j: number): number {
    const { width, height } = this.raster;
    const start = Math.max(0, Math.min(height - 1, Math.round(j)));
    let [nearest, least] = [-1, Infinity];
    for (const direction of [1, -1]) {
      for (let row = start; row >= 0 && row < height; row += direction) {
        const across = ((row - j) * this.cell[1]) ** 2;
        if (across >= least && row !== start) break;
        const column = this.nearestInRow(row, i);
        const distance = across + ((column - i) * this.cell[0]) ** 2;
        if (distance < least) [nearest, least] = [row * width + column, distance];
      }
    }
    if (nearest >= 0) return nearest;
    throw new MeshError(
      'invalid-input',
      'The raster has no value under or near the domain: all are marked as no data.',
    );
  }

  /** NaN if the row has no value. */
  private nearestInRow(row: number, i: number): number {
    const ends = (this.runs[row] ??= this.findRuns(row));
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < i) low = middle + 1;
      else high = middle;
    }
    const isWithinRun = low % 2 === 1;
    if (isWithinRun) return Math.round(i);
    const [before, after] = [ends[low - 1] ?? -Infinity, ends[low] ?? Infinity];
    return ends.length === 0 ? NaN : i - before <= after - i ? before : after;
  }

  private findRuns(row: number): number[] {
    const { values, width } = this.raster;
    const ends: number[] = [];
    for (let column = 0; column <= width; column++) {
      const hasValue = column < width && !Number.isNaN(values[row * width + column]);
      if (hasValue !== (ends.length % 2 === 1)) ends.push(hasValue ? column : column - 1);
    }
    return ends;
  }
}
