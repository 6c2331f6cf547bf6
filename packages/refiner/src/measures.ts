import type { TriangleMeasures } from '@meshwright/queue';
import { DEGREE, type Edge, next, previous, type Store } from '@meshwright/triangle-edge/internal';

/** One object, loaded with each triangle in turn. Only the squared lengths and the area are worked out up front. */
export class Measures implements TriangleMeasures {
  zone = 0;
  shortestSquared = 0.5;
  middleSquared = 0.5;
  longestSquared = 0.5;
  doubleArea = 0.5;
  /** Which edge is the shortest: 0 for ab, 1 for bc, 2 for ca. */
  private shortestSide = 0;
  private a = 0;
  private b = 0;
  private c = 0;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /** Returns the triangle's shortest edge. */
  load(edge: Edge): Edge {
    const { store } = this;
    this.loadCorners(store.origin(edge), store.destination(edge), store.apex(edge), store.zone(edge));
    return this.shortestSide === 0 ? edge : this.shortestSide === 1 ? next(edge) : previous(edge);
  }

  loadCorners(a: number, b: number, c: number, zone: number): void {
    const { xy } = this.store;
    const abx = xy[2 * b] - xy[2 * a];
    const aby = xy[2 * b + 1] - xy[2 * a + 1];
    const bcx = xy[2 * c] - xy[2 * b];
    const bcy = xy[2 * c + 1] - xy[2 * b + 1];
    const cax = xy[2 * a] - xy[2 * c];
    const cay = xy[2 * a + 1] - xy[2 * c + 1];
    const ab = abx * abx + aby * aby;
    const bc = bcx * bcx + bcy * bcy;
    const ca = cax * cax + cay * cay;
    const lesser = ab < bc ? ab : bc;
    const greater = ab < bc ? bc : ab;
    this.shortestSide = ca < lesser ? 2 : ab < bc ? 0 : 1;
    this.shortestSquared = ca < lesser ? ca : lesser;
    this.middleSquared = ca < lesser ? lesser : ca < greater ? ca : greater;
    this.longestSquared = ca < greater ? greater : ca;
    this.doubleArea = Math.abs(abx * bcy - aby * bcx);
    this.a = a;
    this.b = b;
    this.c = c;
    this.zone = zone;
  }

  /** Whether the smallest angle's squared sine is below this. It needs no division or trigonometry. */
  isSkinnierThan(squaredSine: number): boolean {
    const product = this.middleSquared * this.longestSquared;
    if (product > 1e-290) return this.doubleArea * this.doubleArea < squaredSine * product;
    return this.tinySine() ** 2 < squaredSine;
  }

  /** The distance from the longest edge to the corner opposite. */
  get thickness(): number {
    return this.doubleArea / this.longestEdge || 0;
  }

  get minAngle(): number {
    const product = this.middleSquared * this.longestSquared;
    return Math.asin(product > 1e-290 ? this.doubleArea / Math.sqrt(product) : this.tinySine()) / DEGREE;
  }

  get shortestEdge(): number {
    return Math.sqrt(this.shortestSquared);
  }

  get longestEdge(): number {
    return Math.sqrt(this.longestSquared);
  }

  get area(): number {
    return this.doubleArea / 2;
  }

  get centroid(): [number, number] {
    const { store, a, b, c } = this;
    return [(store.x(a) + store.x(b) + store.x(c)) / 3, (store.y(a) + store.y(b) + store.y(c)) / 3];
  }

  get corners(): [[number, number], [number, number], [number, number]] {
    const position = (vertex: number): [number, number] => [this.store.x(vertex), this.store.y(vertex)];
    return [position(this.a), position(this.b), position(this.c)];
  }

  get label(): number {
    return this.store.zones[this.zone].label;
  }

  /** The smallest angle's sine, for a triangle so small that products of its lengths underflow. */
  private tinySine(): number {
    const [a, b, c] = this.corners;
    const sides = [
      [a, b],
      [b, c],
      [c, a],
    ].map(([p, q]) => [(q[0] - p[0]) * 2 ** 600, (q[1] - p[1]) * 2 ** 600]);
    const [, u, v] = sides.sort((p, q) => Math.hypot(...p) - Math.hypot(...q));
    return Math.abs(u[0] * v[1] - u[1] * v[0]) / Math.hypot(...u) / Math.hypot(...v);
  }
}
