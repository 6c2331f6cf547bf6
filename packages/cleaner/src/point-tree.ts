import { hilbertOrder } from '@meshwright/cdt/internal';

const FAN_OUT = 4;
/** Per box: its center's x and y, half its width and half its height. */
const BOX = 4;
/** Boxes and segments are compared by rounded sums, so a search is widened by this share of the coordinates. */
const ROUNDING = 16 * Number.EPSILON;

/** Finds the points near a segment, of any length or slant: nested boxes around runs of the points' Hilbert order. */
export class PointTree {
  private readonly points: Int32Array;
  /** The root is box 0, and the children of box n follow FAN_OUT * n. The last boxes are the points themselves. */
  private readonly boxes: Float64Array;
  private readonly firstPoint: number;
  private readonly pending: number[] = [];

  constructor(xy: Float64Array, points: ArrayLike<number>) {
    const own = new Float64Array(2 * points.length);
    for (let i = 0; i < points.length; i++) {
      own[2 * i] = xy[2 * points[i]];
      own[2 * i + 1] = xy[2 * points[i] + 1];
    }
    const order = hilbertOrder(own);
    this.points = order.map((i) => points[i]);
    let first = 1;
    for (let width = FAN_OUT; width < points.length; width *= FAN_OUT) first += width;
    this.firstPoint = first;
    // A box of nothing is NaN, which no search enters.
    this.boxes = new Float64Array(BOX * (first + points.length + FAN_OUT)).fill(NaN);
    for (let i = 0, at = BOX * first; i < points.length; i++, at += BOX) {
      this.boxes[at] = own[2 * order[i]];
      this.boxes[at + 1] = own[2 * order[i] + 1];
      this.boxes[at + 2] = this.boxes[at + 3] = 0;
    }
    for (let box = Math.floor((first + points.length - 2) / FAN_OUT); box >= 0; box--) this.enclose(box);
  }

  /** Appends to `found` all points within `reach` of the segment from a to b, and perhaps some beyond its ends. */
  search(xy: Float64Array, a: number, b: number, reach: number, found: number[]): void {
    const { boxes, pending, firstPoint } = this;
    if (this.points.length === 0) return;
    const halfX = (xy[2 * b] - xy[2 * a]) / 2;
    const halfY = (xy[2 * b + 1] - xy[2 * a + 1]) / 2;
    const x = xy[2 * a] + halfX;
    const y = xy[2 * a + 1] + halfY;
    const spanX = Math.abs(halfX);
    const spanY = Math.abs(halfY);
    const margin = reach + ROUNDING * (Math.abs(x) + Math.abs(y) + spanX + spanY);
    const across = margin * Math.sqrt(halfX * halfX + halfY * halfY);
    for (pending.push(0); pending.length > 0;) {
      const first = FAN_OUT * (pending.pop() as number) + 1;
      for (let box = first; box < first + FAN_OUT; box++) {
        const dx = boxes[BOX * box] - x;
        const width = boxes[BOX * box + 2];
        if (!(Math.abs(dx) <= width + spanX + margin)) continue;
        const dy = boxes[BOX * box + 1] - y;
        const height = boxes[BOX * box + 3];
        if (Math.abs(dy) > height + spanY + margin) continue;
        if (Math.abs(dx * halfY - dy * halfX) > width * spanY + height * spanX + across) continue;
        if (box < firstPoint) pending.push(box);
        else found.push(this.points[box - firstPoint]);
      }
    }
  }

  private enclose(box: number): void {
    const { boxes } = this;
    const first = BOX * (FAN_OUT * box + 1);
    for (let axis = 0; axis < 2; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = first + axis; at < first + BOX * FAN_OUT; at += BOX) {
        if (boxes[at] - boxes[at + 2] < low) low = boxes[at] - boxes[at + 2];
        if (boxes[at] + boxes[at + 2] > high) high = boxes[at] + boxes[at + 2];
      }
      boxes[BOX * box + axis] = (low + high) / 2;
      boxes[BOX * box + axis + 2] = (high - low) / 2 + Number.EPSILON * Math.max(-low, high);
    }
  }
}
