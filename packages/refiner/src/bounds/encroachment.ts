import { type Cavity, isInCircle, turn } from '@meshwright/cdt/internal';
import { DEGREE, dot, type Edge, NONE, type Side, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import type { RefineOptions } from '../options.js';
import type { Bounds } from './bounds.js';
import { MAGNIFICATION } from './measures.js';

/** Even with no angle bound, a new vertex keeps this far off a subsegment, as an angle at its ends. */
const LEAST_CLEARANCE = 15;
/** From this angle bound on, the lens is the whole diametral circle. */
const FULL_LENS = 45;
const LEAST_EXACT_PRODUCT = 1e-300;

/**
 * A vertex encroaches upon a subsegment if it lies in its diametral lens, from where the subsegment subtends more than
 * 180° less twice the angle bound, or, for a conforming mesh, in its diametral circle.
 */
export class Encroachment {
  private readonly store: Store;
  private readonly conforming: boolean;
  private readonly keepSegments: 'boundary' | 'all' | Set<number> | undefined;
  /** Each lens as the squared cosine of the angle that the subsegment subtends from its rim. */
  private readonly lensForOld: number;
  private readonly lensForNew: number;

  constructor(store: Store, { conforming = false, keepSegments }: RefineOptions, bounds: Bounds) {
    // A vertex that sees a subsegment at more than `maxAngle` makes a blunt triangle with it.
    const minAngle = Math.max(bounds.minAngle, (180 - bounds.maxAngle) / 2);
    const lens = (angle: number): number => (conforming || angle >= FULL_LENS ? 0 : Math.cos(2 * angle * DEGREE) ** 2);
    this.store = store;
    this.conforming = conforming;
    this.keepSegments = typeof keepSegments === 'object' ? new Set(keepSegments) : keepSegments;
    this.lensForOld = conforming || minAngle > 0 ? lens(minAngle) : Infinity;
    this.lensForNew = lens(Math.max(minAngle, LEAST_CLEARANCE));
  }

  isKept(side: Side): boolean {
    const { keepSegments: kept } = this;
    return kept !== undefined && (kept === 'all' || this.isAmong(kept, side));
  }

  /** Only the apex needs a look: if any vertex that sees the subsegment encroaches upon it, the apex does. */
  isEncroached(edge: Edge): boolean {
    const { store } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    if (this.isInLens(store.apex(edge), a, b, this.lensForOld)) return true;
    return this.conforming && (isMinutelyObtuse(store, store.apex(edge), a, b) || isNotDelaunay(store, edge));
  }

  /** For any edge, as edits by hand may leave one that is no subsegment not Delaunay. */
  spoilsConformity(edge: Edge): boolean {
    return this.store.isSubsegment(edge) ? this.isEncroached(edge) : isNotDelaunay(this.store, edge);
  }

  wouldEncroach(vertex: Vertex, a: Vertex, b: Vertex): boolean {
    return this.isInLens(vertex, a, b, this.lensForNew) || turn(this.store, a, b, vertex) <= 0;
  }

  /** A subsegment on the rim of the vertex's open cavity that it would encroach upon, or NONE. */
  firstEncroached(cavity: Cavity, vertex: Vertex): Edge {
    for (let i = 0; i < cavity.size; i++) {
      if (cavity.link(i) < 0 && this.wouldEncroach(vertex, cavity.corner(i), cavity.corner(i + 1))) {
        return this.store.subsegments.edge(~cavity.link(i));
      }
    }
    return NONE;
  }

  private isAmong(kept: 'boundary' | Set<number>, side: Side): boolean {
    const { subsegments } = this.store;
    if (kept === 'boundary') return subsegments.isBoundary(side);
    return subsegments.segmentsAlong(side).some((segment) => kept.has(subsegments.segments.source(segment)));
  }

  /** By coordinates, as V8 would box what `dot` returns. */
  private isInLens(vertex: Vertex, a: Vertex, b: Vertex, squaredCosine: number): boolean {
    const { store } = this;
    const ax = store.x(a) - store.x(vertex);
    const ay = store.y(a) - store.y(vertex);
    const bx = store.x(b) - store.x(vertex);
    const by = store.y(b) - store.y(vertex);
    const product = ax * bx + ay * by;
    return product < 0 && product * product >= squaredCosine * (ax * ax + ay * ay) * (bx * bx + by * by);
  }
}

/** Right angles on both sides can round either way, so the Delaunay property gets an exact test of its own. */
function isNotDelaunay(store: Store, edge: Edge): boolean {
  const twin = store.twin(edge);
  return twin !== NONE && isInCircle(store, store.origin(edge), store.origin(twin), store.apex(edge), store.apex(twin));
}

/** For an angle with a side so short that the dot product underflows. */
function isMinutelyObtuse(store: Store, corner: Vertex, a: Vertex, b: Vertex): boolean {
  if (Math.abs(dot(store, corner, a, b)) > LEAST_EXACT_PRODUCT) return false;
  const offset = (to: Vertex, axis: number): number =>
    (store.xy[2 * to + axis] - store.xy[2 * corner + axis]) * MAGNIFICATION;
  return offset(a, 0) * offset(b, 0) + offset(a, 1) * offset(b, 1) < 0;
}
