import { placeOnSegment } from '@meshwright/cdt/internal';
import { float64s } from '@meshwright/mesh-data/internal';
import {
  DEGREE,
  distance,
  type Edge,
  NONE,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { MARGIN, type Petal } from '../placements/petal.js';
import type { Star } from './star.js';

const MOST_CUTS = 6;
/** Twice what clipping can make of a convex polygon, as rounding may leave one not quite convex. */
const MOST_CORNERS = 128;
/** Of a petal's radius: a cut goes a little inside the tangent, so that the cuts soon end. */
const CUT_DEPTH = 0.999;

/** Across a good triangle, edges shrink by at most the sine of the bound. A rim may span so many such steps. */
const MOST_STEPS = 2.5;

interface Angle {
  readonly sine: number;
  readonly cosine: number;
}

/**
 * Where a star's vertex would make all its triangles good. Each rim edge allows a convex set of points, so the region is
 * convex too. It is kept as a polygon around it, which tangents cut closer to the petals as needed.
 */
export class GoodRegion {
  private readonly store: Store;
  private readonly petal: Petal;
  private readonly outline: number[];
  private readonly leastSquaredRatio: number;
  /** Two polygons: clipping copies from the one at `start` to the other. */
  private readonly corners = float64s(4 * MOST_CORNERS);
  private start = 0;
  private end = 0;
  /** The half-plane to clip by: through (x, y), on the left of (dx, dy). Fields, as arguments would be boxed. */
  private x = 0.5;
  private y = 0.5;
  private dx = 0.5;
  private dy = 0.5;
  private centerX = 0.5;
  private centerY = 0.5;

  /** A little less than `maxAngle`, if there is one. */
  private readonly widest: Angle | undefined;

  constructor(store: Store, petal: Petal, maxAngle: number) {
    const angle = (maxAngle - MARGIN) * DEGREE;
    this.widest = maxAngle < 180 ? { sine: Math.sin(angle), cosine: Math.cos(angle) } : undefined;
    this.store = store;
    this.petal = petal;
    this.outline = petal.outline();
    this.leastSquaredRatio = petal.sine ** (2 * MOST_STEPS);
  }

  /** Returns the spare vertex, well inside the region and on the star's rail if it has one, or else NONE. */
  placeInside(star: Star): Vertex {
    const { store } = this;
    const { rim, size, railFrom, railTo } = star;
    const shortest = this.shortestOfEvenRim(star);
    if (shortest === NONE) return NONE;
    const first = railFrom === NONE ? this.startAt(shortest) : this.startOnRail(railFrom, railTo);
    for (let i = 0; i < size; i++) if (rim[i] !== first && !this.clipByAngles(rim[i])) return NONE;
    if (this.widest) for (let i = 0; i < size; i++) if (!this.clipByWidest(rim[i], this.widest)) return NONE;
    for (let cuts = 0; !(this.centerIsInPetals(star) && this.centerIsClearOfLenses(star)); cuts++) {
      if (cuts === MOST_CUTS || !this.clip()) return NONE;
    }
    const center = store.spare.placeAt(this.centerX, this.centerY);
    if (railFrom === NONE) return center;
    const fraction = distance(store, railFrom, center) / distance(store, railFrom, railTo);
    return placeOnSegment(store, star.railSide, railFrom, railTo, fraction);
  }

  /** The rim's shortest edge, or NONE if its longest is so much longer that a search would hardly ever succeed. */
  private shortestOfEvenRim({ rim, size }: Star): Edge {
    const { store } = this;
    let shortest = NONE;
    let least = Infinity;
    let most = 0;
    for (let i = 0; i < size; i++) {
      const squared = squaredDistance(store, store.origin(rim[i]), store.destination(rim[i]));
      if (squared > most) most = squared;
      if (squared >= least) continue;
      least = squared;
      shortest = rim[i];
    }
    return least < most * this.leastSquaredRatio ? NONE : shortest;
  }

  /** The shortest edge allows the least, so most hopeless stars are found out within a few clips. */
  private startAt(shortest: Edge): Edge {
    const { store, outline, corners } = this;
    const x = store.x(store.origin(shortest));
    const y = store.y(store.origin(shortest));
    const dx = store.x(store.destination(shortest)) - x;
    const dy = store.y(store.destination(shortest)) - y;
    for (let i = 0; i < outline.length; i += 2) {
      corners[i] = x + outline[i] * dx - outline[i + 1] * dy;
      corners[i + 1] = y + outline[i] * dy + outline[i + 1] * dx;
    }
    this.start = 0;
    this.end = outline.length;
    return shortest;
  }

  private startOnRail(from: Vertex, to: Vertex): Edge {
    const { store, corners } = this;
    corners[0] = store.x(from);
    corners[1] = store.y(from);
    corners[2] = store.x(to);
    corners[3] = store.y(to);
    this.start = 0;
    this.end = 4;
    return NONE;
  }

  private clipByAngles(edge: Edge): boolean {
    const { store } = this;
    const { sine, cosine } = this.petal;
    const a = store.origin(edge);
    const b = store.destination(edge);
    const dx = store.x(b) - store.x(a);
    const dy = store.y(b) - store.y(a);
    this.aim(store.x(a), store.y(a), cosine * dx - sine * dy, cosine * dy + sine * dx);
    if (!this.clip()) return false;
    this.aim(store.x(b), store.y(b), cosine * dx + sine * dy, cosine * dy - sine * dx);
    return this.clip();
  }

  /** Finds the polygon's center. If that is outside a petal, aims at the tangent between them. */
  private centerIsInPetals({ rim, size }: Star): boolean {
    const { store, corners, start, end } = this;
    const { sine, cosine } = this.petal;
    let x = 0;
    let y = 0;
    for (let i = start; i < end; i += 2) {
      x += corners[i];
      y += corners[i + 1];
    }
    x *= 2 / (end - start);
    y *= 2 / (end - start);
    const cotangent = cosine / sine;
    for (let i = 0; i < size; i++) {
      const a = store.origin(rim[i]);
      const dx = store.x(store.destination(rim[i])) - store.x(a);
      const dy = store.y(store.destination(rim[i])) - store.y(a);
      const outX = x - store.x(a) - (dx - dy * cotangent) / 2;
      const outY = y - store.y(a) - (dy + dx * cotangent) / 2;
      const squaredRadius = (dx * dx + dy * dy) / (4 * sine * sine);
      if (outX * outX + outY * outY <= squaredRadius) continue;
      const back = 1 - CUT_DEPTH * Math.sqrt(squaredRadius / (outX * outX + outY * outY));
      this.aim(x - back * outX, y - back * outY, -outY, outX);
      return false;
    }
    this.centerX = x;
    this.centerY = y;
    return true;
  }

  private clipByWidest(edge: Edge, { sine, cosine }: Angle): boolean {
    const { store } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    const dx = store.x(a) - store.x(b);
    const dy = store.y(a) - store.y(b);
    this.aim(store.x(a), store.y(a), cosine * dx - sine * dy, cosine * dy + sine * dx);
    if (!this.clip()) return false;
    this.aim(store.x(b), store.y(b), cosine * dx + sine * dy, cosine * dy - sine * dx);
    return this.clip();
  }

  /** From inside its lens, an edge subtends more than `maxAngle`. If the center is there, aims at the nearest tangent. */
  private centerIsClearOfLenses({ rim, size }: Star): boolean {
    if (!this.widest) return true;
    const { store, centerX: x, centerY: y } = this;
    const { sine, cosine } = this.widest;
    for (let i = 0; i < size; i++) {
      const a = store.origin(rim[i]);
      const dx = store.x(store.destination(rim[i])) - store.x(a);
      const dy = store.y(store.destination(rim[i])) - store.y(a);
      const outX = x - store.x(a) - (dx - (dy * cosine) / sine) / 2;
      const outY = y - store.y(a) - (dy + (dx * cosine) / sine) / 2;
      const squaredRadius = (dx * dx + dy * dy) / (4 * sine * sine);
      if (outX * outX + outY * outY >= squaredRadius) continue;
      const on = Math.sqrt(squaredRadius / (outX * outX + outY * outY)) - 1;
      this.aim(x + on * outX, y + on * outY, outY, -outX);
      return false;
    }
    return true;
  }

  private aim(x: number, y: number, dx: number, dy: number): void {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
  }

  /** Sutherland-Hodgman. Returns whether anything is left. */
  private clip(): boolean {
    const { corners, start, end, x, y, dx, dy } = this;
    let kept = (this.start = 2 * MOST_CORNERS - start);
    let lastX = corners[end - 2];
    let lastY = corners[end - 1];
    let lastSide = dx * (lastY - y) - dy * (lastX - x);
    for (let i = start; i < end; i += 2) {
      const side = dx * (corners[i + 1] - y) - dy * (corners[i] - x);
      if (side > 0 !== lastSide > 0) {
        const share = lastSide / (lastSide - side);
        corners[kept++] = lastX + share * (corners[i] - lastX);
        corners[kept++] = lastY + share * (corners[i + 1] - lastY);
      }
      lastX = corners[i];
      lastY = corners[i + 1];
      lastSide = side;
      if (side > 0) {
        corners[kept++] = lastX;
        corners[kept++] = lastY;
      }
    }
    this.end = kept;
    return kept > this.start && kept - this.start <= MOST_CORNERS;
  }
}
