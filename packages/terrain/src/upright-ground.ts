import { EDGE_SLACK, Ground, I, J, X, Y, Z } from './ground.js';
import { type Pair, type Raster, valuesOf } from './raster.js';

/** A raster whose rows run along x. Triangles are straight in it too, so they can be scanned row by row. */
export class UprightGround extends Ground {
  private readonly originX: number;
  private readonly originY: number;
  private readonly stepX: number;
  private readonly stepY: number;

  constructor(raster: Raster) {
    super(valuesOf(raster));
    const { origin = [0, 0], steps = [1, 1] } = raster;
    [this.originX, this.originY, this.stepX, this.stepY] = [origin[0], origin[1], steps[0], steps[1]];
  }

  x(i: number): number {
    return this.originX + i * this.stepX;
  }

  y(_: number, j: number): number {
    return this.originY + j * this.stepY;
  }

  outline(): Pair[] {
    const [left, right, first, last] = [this.x(0), this.x(this.width - 1), this.y(0, 0), this.y(0, this.height - 1)];
    return [
      [left, first],
      [right, first],
      [right, last],
      [left, last],
    ];
  }

  //            top
  //            / \
  //      long /   \ upper
  //          /   middle
  //         /  _-
  //        /_-  lower
  //     bottom
  scan(stations: Float64Array, a: number, b: number, c: number): void {
    let bottom = stations[a + J] <= stations[b + J] ? a : b;
    let top = a + b - bottom;
    if (stations[c + J] < stations[bottom + J]) bottom = c;
    else if (stations[c + J] > stations[top + J]) top = c;
    const middle = a + b + c - bottom - top;

    const bottomI = stations[bottom + I];
    const bottomJ = stations[bottom + J];
    const bottomZ = stations[bottom + Z];
    const [middleI, middleJ] = [stations[middle + I] - bottomI, stations[middle + J] - bottomJ];
    const [topI, topJ] = [stations[top + I] - bottomI, stations[top + J] - bottomJ];
    const [middleZ, topZ] = [stations[middle + Z] - bottomZ, stations[top + Z] - bottomZ];
    const twiceArea = middleI * topJ - topI * middleJ;
    const risePerColumn = (middleZ * topJ - topZ * middleJ) / twiceArea;
    const risePerRow = (topZ * middleI - middleZ * topI) / twiceArea;
    const longSlope = topI / topJ;
    const lowerSlope = middleI / middleJ;
    const upperSlope = (topI - middleI) / (topJ - middleJ);

    const { values, width } = this;
    let worst = -1;
    let error = 0;
    const lastRow = twiceArea === 0 ? -1 : Math.min(this.height - 1, Math.floor(bottomJ + topJ + EDGE_SLACK)) | 0;
    for (let row = Math.max(0, Math.ceil(bottomJ - EDGE_SLACK)) | 0; row <= lastRow; row++) {
      const j = Math.max(0, Math.min(topJ, row - bottomJ));
      const onLong = j * longSlope;
      const onShort = j < middleJ ? j * lowerSlope : j > middleJ ? middleI + (j - middleJ) * upperSlope : middleI;
      const first = Math.max(0, Math.ceil(bottomI + (twiceArea > 0 ? onLong : onShort) - EDGE_SLACK));
      const last = Math.min(width - 1, Math.floor(bottomI + (twiceArea > 0 ? onShort : onLong) + EDGE_SLACK));
      if (first > last) continue;
      let z = bottomZ + j * risePerRow + (first - bottomI) * risePerColumn;
      for (let index = (row * width + first) | 0, end = (row * width + last) | 0; index <= end; index++) {
        // With no data this is NaN, which is never the worst.
        const distance = Math.abs(values[index] - z);
        if (distance > error) {
          error = distance;
          worst = index;
        }
        z += risePerColumn;
      }
    }
    this.worst = worst;
    this.error = error;
  }

  protected project(stations: Float64Array, at: number): void {
    stations[at + I] = this.onLine((stations[at + X] - this.originX) / this.stepX, stations[at + X], true);
    stations[at + J] = this.onLine((stations[at + Y] - this.originY) / this.stepY, stations[at + Y], false);
  }

  /** Far from the origin, a point on a row or column comes back a little beside it. This puts it on it again. */
  private onLine(index: number, coordinate: number, isColumn: boolean): number {
    const whole = Math.round(index);
    return (isColumn ? this.x(whole) : this.y(0, whole)) === coordinate ? whole : index;
  }

  protected cellSize(): Pair {
    return [Math.abs(this.stepX), Math.abs(this.stepY)];
  }
}
