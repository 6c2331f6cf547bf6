import type { TriangleMeasures } from '@meshwright/queue';
import { type Ground, I, J, STATION_SIZE, X, Y, Z } from './ground.js';
import { type Pair, refuseValue } from './raster.js';

/** An error below this share of the heights is rounding, which no vertex can mend. */
const ROUNDING = 2 ** -44;
/** In cells. The refiner halves segments, so it comes ever nearer to a value on one, but may never hit it. */
const SAME_PLACE = 1e-8;

/** Tests triangles against `maxError`. */
export class ErrorBound {
  private readonly corners = new Float64Array(3 * STATION_SIZE);

  constructor(
    readonly ground: Ground,
    private readonly maxError: number,
  ) {}

  /** If the triangle of these stations misses the bound, the ground then holds its worst value. */
  isMissedBy(stations: Float64Array, a: number, b: number, c: number): boolean {
    const { ground } = this;
    ground.scan(stations, a, b, c);
    if (ground.error <= this.maxError) return false;
    if (ground.error === Infinity && Math.abs(ground.values[ground.worst]) === Infinity) {
      refuseValue(ground.worst, ground.values[ground.worst]);
    }
    const magnitude = Math.max(Math.abs(stations[a + Z]), Math.abs(stations[b + Z]), Math.abs(stations[c + Z]));
    return ground.error > ROUNDING * magnitude;
  }

  /** For the refiner's `isBad`. */
  isMissedByTriangle({ corners }: TriangleMeasures): boolean {
    for (let corner = 0; corner < 3; corner++) {
      const at = corner * STATION_SIZE;
      this.corners[at + X] = corners[corner][0];
      this.corners[at + Y] = corners[corner][1];
      this.ground.survey(this.corners, at);
    }
    return this.isMissedBy(this.corners, 0, STATION_SIZE, 2 * STATION_SIZE) && !this.isCornerAtWorst();
  }

  private isCornerAtWorst(): boolean {
    const { corners, ground } = this;
    const [i, j] = [ground.worst % ground.width, Math.floor(ground.worst / ground.width)];
    for (let at = 0; at < corners.length; at += STATION_SIZE) {
      if (Math.abs(corners[at + I] - i) + Math.abs(corners[at + J] - j) < SAME_PLACE) return true;
    }
    return false;
  }

  /** For the refiner's `placement`: where the worst value lies, if the triangle misses the bound. */
  worstPlaceIn(triangle: TriangleMeasures): Pair | undefined {
    if (!this.isMissedByTriangle(triangle)) return undefined;
    this.ground.stationOf(this.ground.worst, this.corners, 0);
    return [this.corners[X], this.corners[Y]];
  }
}
