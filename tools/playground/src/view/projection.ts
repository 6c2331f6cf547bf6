import type { Point } from '../sources/source.js';
import { toScreen, type View } from './camera.js';
import { REACH, traceClipped } from './pen.js';

const [LEFT, RIGHT, ABOVE, BELOW, FAR] = [1, 2, 4, 8, 16];
const SIDES = LEFT | RIGHT | ABOVE | BELOW;

/** A mesh's points on the screen. An edge is passed as a triangle with its last corner left out. */
export class Projection {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  /** Which sides of the view each point lies beyond. */
  private readonly outside: Uint8Array;

  constructor(points: Float64Array, view: View) {
    const count = points.length / 2;
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.outside = new Uint8Array(count);
    for (let point = 0; point < count; point++) {
      const [x, y] = toScreen(view, [points[2 * point], points[2 * point + 1]]);
      this.x[point] = x;
      this.y[point] = y;
      this.outside[point] =
        (x < 0 ? LEFT : x > view.width ? RIGHT : 0) |
        (y < 0 ? ABOVE : y > view.height ? BELOW : 0) |
        (Math.max(Math.abs(x), Math.abs(y)) > REACH ? FAR : 0);
    }
  }

  at(point: number): Point {
    return [this.x[point], this.y[point]];
  }

  /** The longer side of an edge's bounding box, in pixels. */
  extent(a: number, b: number): number {
    return Math.max(Math.abs(this.x[a] - this.x[b]), Math.abs(this.y[a] - this.y[b]));
  }

  mayShow(a: number, b = a, c = b): boolean {
    return (this.outside[a] & this.outside[b] & this.outside[c] & SIDES) === 0;
  }

  trace(path: CanvasPath, a: number, b: number, c = b): void {
    const { x, y, outside } = this;
    if ((outside[a] | outside[b] | outside[c]) & FAR) return traceClipped(path, [this.at(a), this.at(b), this.at(c)]);
    path.moveTo(x[a], y[a]);
    path.lineTo(x[b], y[b]);
    if (c !== b) path.lineTo(x[c], y[c]);
  }
}
