import { grown } from '@meshwright/mesh-data/internal';

/** The points where `x * nx + y * ny` is `offset`. The normal has length 1. */
export interface Line {
  nx: number;
  ny: number;
  offset: number;
  /** For an edge that comes too near to tell by rounded sums: the one side that it keeps to, or 0. */
  sideOf?: (edge: number) => number;
}

/** Per fragment: x and y of its start, and of its end. */
const SLOTS = 4;

/** A stack of parts of edges. A cell of the plane is the run of those that lie in it. */
export class Fragments {
  count = 0;
  edges: Int32Array;
  private xy: Float64Array;
  /** A cell reaches this far beyond the lines that bound it, so that rounding hides no crossing. */
  private readonly slack: number;

  constructor(room: number, slack: number) {
    this.edges = new Int32Array(room);
    this.xy = new Float64Array(SLOTS * room);
    this.slack = slack;
  }

  /** Pushes the part between two fractions of the way from (x, y) to (x + dx, y + dy). There must be room. */
  push(edge: number, x: number, y: number, dx: number, dy: number, from: number, to: number): void {
    const { xy } = this;
    const at = SLOTS * this.count;
    xy[at] = x + from * dx;
    xy[at + 1] = y + from * dy;
    xy[at + 2] = x + to * dx;
    xy[at + 3] = y + to * dy;
    this.edges[this.count++] = edge;
  }

  /** Pushes what lies of a run on one side of the line, 1 or -1. */
  pushSide(start: number, end: number, line: Line, side: number): void {
    if (this.count + end - start > this.edges.length) {
      this.edges = grown(this.edges, 2 * this.edges.length);
      this.xy = grown(this.xy, 2 * this.xy.length);
    }
    const { xy, edges } = this;
    const [nx, ny, offset] = [side * line.nx, side * line.ny, side * line.offset - this.slack];
    for (let i = start, at = SLOTS * start; i < end; i++, at += SLOTS) {
      const first = xy[at] * nx + xy[at + 1] * ny - offset;
      const second = xy[at + 2] * nx + xy[at + 3] * ny - offset;
      if (first < 0 && second < 0) continue;
      if (Math.min(first, second) <= 2 * this.slack && line.sideOf?.(edges[i]) === -side) continue;
      const from = first < 0 ? first / (first - second) : 0;
      const to = second < 0 ? first / (first - second) : 1;
      this.push(edges[i], xy[at], xy[at + 1], xy[at + 2] - xy[at], xy[at + 3] - xy[at + 1], from, to);
    }
  }

  /** The share of every `step`th fragment of a run that the fuller side of the line would get. */
  fullerShare(start: number, end: number, step: number, { nx, ny, offset, sideOf }: Line): number {
    const { xy, slack } = this;
    let [above, below, all] = [0, 0, 0];
    for (let at = SLOTS * start; at < SLOTS * end; at += SLOTS * step, all++) {
      const first = xy[at] * nx + xy[at + 1] * ny - offset;
      const second = xy[at + 2] * nx + xy[at + 3] * ny - offset;
      const isAbove = first >= -slack || second >= -slack;
      const isBelow = first <= slack || second <= slack;
      const side = isAbove && isBelow ? sideOf?.(this.edges[at / SLOTS]) : 0;
      if (isAbove && side !== -1) above++;
      if (isBelow && side !== 1) below++;
    }
    return Math.max(above, below) / all;
  }

  /** The upright or level line that best halves every `step`th fragment of a run, judged by their middles. */
  halvingLine(start: number, end: number, step: number): Line {
    const { xy } = this;
    const [x0, y0] = [xy[SLOTS * start], xy[SLOTS * start + 1]];
    let [sumX, sumY, squaresX, squaresY, all] = [0, 0, 0, 0, 0];
    for (let at = SLOTS * start; at < SLOTS * end; at += SLOTS * step, all++) {
      const x = (xy[at] + xy[at + 2]) / 2 - x0;
      const y = (xy[at + 1] + xy[at + 3]) / 2 - y0;
      sumX += x;
      sumY += y;
      squaresX += x * x;
      squaresY += y * y;
    }
    const isWide = squaresX - (sumX * sumX) / all > squaresY - (sumY * sumY) / all;
    return isWide ? { nx: 1, ny: 0, offset: x0 + sumX / all } : { nx: 0, ny: 1, offset: y0 + sumY / all };
  }

  /** The line with this normal through a fragment's middle. */
  lineThrough(fragment: number, nx: number, ny: number): Line {
    const { xy } = this;
    const at = SLOTS * fragment;
    return { nx, ny, offset: ((xy[at] + xy[at + 2]) * nx + (xy[at + 1] + xy[at + 3]) * ny) / 2 };
  }

  /** Whether the boxes around two fragments meet. */
  mayMeet(one: number, other: number): boolean {
    const { xy, slack } = this;
    for (let i = SLOTS * one, j = SLOTS * other; i < SLOTS * one + 2; i++, j++) {
      const apart = Math.abs(xy[i] + xy[i + 2] - xy[j] - xy[j + 2]);
      if (apart > Math.abs(xy[i] - xy[i + 2]) + Math.abs(xy[j] - xy[j + 2]) + 2 * slack) return false;
    }
    return true;
  }

  /** Takes the fragments of some edges out of the top run. */
  dropFrom(start: number, isDropped: (edge: number) => boolean): void {
    const end = this.count;
    this.count = start;
    for (let i = start; i < end; i++) {
      if (isDropped(this.edges[i])) continue;
      this.xy.copyWithin(SLOTS * this.count, SLOTS * i, SLOTS * (i + 1));
      this.edges[this.count++] = this.edges[i];
    }
  }
}
