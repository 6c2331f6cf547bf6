import type { TriangleFlaw, TriangleMeasures } from '@meshwright/queue';
import { DEGREE, dot, type Edge, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { Flaw, namesOf } from './flaws.js';

/** Products of squared lengths below this lose their digits. */
const UNDERFLOWS = 1e-145;
/** A triangle is acute if its longest edge's square is below this share of half the sum of all three. */
const CLEARLY_ACUTE = 0.999;
/** Brings such lengths back into range, exactly. */
export const MAGNIFICATION = 2 ** 600;

/** One object, loaded with each triangle in turn. Only the squared lengths and the area are worked out up front. */
export class Measures implements TriangleMeasures {
  a: Vertex = 0;
  b: Vertex = 0;
  c: Vertex = 0;
  zone = 0;
  /** Set before the triangle is shown to a queue or a placement. */
  flawBits = Flaw.None;
  // Fractions, so that V8 stores these fields as doubles from the start.
  doubleArea = 0.5;
  shortestSquared = 0.5;
  /** 0 for ab, 1 for bc, 2 for ca. */
  private shortestSide = 0;
  /** The squared lengths of the edges. */
  private ab = 0.5;
  private bc = 0.5;
  private ca = 0.5;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  load(edge: Edge): void {
    const { slots } = this.store;
    const first = edge & ~3;
    this.loadCorners(slots[first], slots[first | 1], slots[first | 2], this.store.zone(edge));
  }

  /** For a triangle that may not be in the mesh. */
  loadCorners(a: Vertex, b: Vertex, c: Vertex, zone: number): void {
    const { xy } = this.store;
    const ax = xy[a << 1];
    const ay = xy[(a << 1) | 1];
    const bx = xy[b << 1];
    const by = xy[(b << 1) | 1];
    const cx = xy[c << 1];
    const cy = xy[(c << 1) | 1];
    const abx = bx - ax;
    const aby = by - ay;
    const bcx = cx - bx;
    const bcy = cy - by;
    const cax = ax - cx;
    const cay = ay - cy;
    const ab = (this.ab = abx * abx + aby * aby);
    const bc = (this.bc = bcx * bcx + bcy * bcy);
    const ca = (this.ca = cax * cax + cay * cay);
    // By arithmetic, as no processor could predict these branches.
    const isBc = +(bc < ab) & +(bc <= ca);
    const isCa = +(ca < ab) & +(ca < bc);
    this.shortestSide = isBc | (isCa << 1);
    this.shortestSquared = ab * (1 ^ isBc ^ isCa) + bc * isBc + ca * isCa;
    this.doubleArea = Math.abs(abx * bcy - aby * bcx);
    this.a = a;
    this.b = b;
    this.c = c;
    this.zone = zone;
  }

  /** The shortest edge of the edge's triangle, which is loaded. */
  shortestOf(edge: Edge): Edge {
    return ((edge & ~3) | this.shortestSide) as Edge;
  }

  /**
   * Whether the smallest angle's squared sine is below this, with no division or trigonometry. Any angle's sine will do:
   * beside a wide angle with a small sine, the other two are small.
   */
  isSkinnierThan(squaredSine: number): boolean {
    const { ab, bc, ca, doubleArea } = this;
    if (ab + bc < UNDERFLOWS) return this.tinySine() ** 2 < squaredSine;
    const squaredArea = doubleArea * doubleArea;
    const scaled = squaredSine * ca;
    return (+(squaredArea < squaredSine * ab * bc) | +(squaredArea < scaled * ab) | +(squaredArea < scaled * bc)) !== 0;
  }

  /** Whether the largest angle is obtuse, with a squared cosine above this. */
  isBlunterThan(squaredCosine: number): boolean {
    const { ab, bc, ca, longestSquared, shortestSquared } = this;
    if (shortestSquared < UNDERFLOWS) return this.tinyCosine() < -Math.sqrt(squaredCosine);
    // Most triangles are plainly acute. For the rest, sums of squares are too rough in a needle.
    if (2 * longestSquared < CLEARLY_ACUTE * (ab + bc + ca)) return false;
    const { store, a, b, c } = this;
    const product = Math.min(dot(store, a, b, c), dot(store, b, c, a), dot(store, c, a, b));
    return (
      product < 0 &&
      product * product > squaredCosine * shortestSquared * (ab + bc + ca - longestSquared - shortestSquared)
    );
  }

  /** Of the circumcircle. */
  get squaredRadius(): number {
    return (this.ab / this.doubleArea) * (this.bc / this.doubleArea) * (this.ca / 4);
  }

  get longestSquared(): number {
    const greater = this.ab > this.bc ? this.ab : this.bc;
    return greater > this.ca ? greater : this.ca;
  }

  /** The distance from the longest edge to the corner opposite. */
  get thickness(): number {
    return this.doubleArea / this.longestEdge || 0;
  }

  get minAngle(): number {
    const { ab, bc, ca } = this;
    if (ab + bc < UNDERFLOWS) return Math.asin(this.tinySine()) / DEGREE;
    return Math.asin(this.doubleArea / Math.sqrt(Math.max(ab * bc, bc * ca, ca * ab))) / DEGREE;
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
    // By differences, as a sum of coordinates can round to a place outside a very small triangle.
    const x = store.x(a);
    const y = store.y(a);
    return [x + (store.x(b) - x + (store.x(c) - x)) / 3, y + (store.y(b) - y + (store.y(c) - y)) / 3];
  }

  get corners(): [[number, number], [number, number], [number, number]] {
    const position = (vertex: Vertex): [number, number] => [this.store.x(vertex), this.store.y(vertex)];
    return [position(this.a), position(this.b), position(this.c)];
  }

  get label(): number {
    return this.store.zones[this.zone].label;
  }

  get flaws(): TriangleFlaw[] {
    return namesOf(this.flawBits);
  }

  // For a triangle so small that products of its lengths underflow: its smallest angle's sine, and its largest's cosine.

  private tinySine(): number {
    const [, u, v] = this.magnifiedSides();
    return Math.abs(u[0] * v[1] - u[1] * v[0]) / Math.hypot(...u) / Math.hypot(...v);
  }

  private tinyCosine(): number {
    const units = this.magnifiedSides().map((side) => side.map((value) => value / Math.hypot(...side)));
    return Math.min(...units.map(([x, y], k) => -x * units[(k + 1) % 3][0] - y * units[(k + 1) % 3][1]));
  }

  /** Shortest first. */
  private magnifiedSides(): number[][] {
    const { corners } = this;
    const sides = corners.map((from, k) =>
      from.map((value, axis) => (corners[(k + 1) % 3][axis] - value) * MAGNIFICATION),
    );
    return sides.sort((p, q) => Math.hypot(...p) - Math.hypot(...q));
  }
}
