import { BoxTree, refuse } from '@meshwright/mesh-data/internal';
import type { Store, Vertex } from '@meshwright/triangle-edge/internal';
import { FINEST } from '../ending/precision.js';
import { isPositive, type LengthAt } from '../options.js';
import { VertexReadings } from '../spatial/vertex-readings.js';
import type { Measures } from './measures.js';
import { forEachProbe } from './probes.js';

/** A reading away from the centroid objects only to an edge this much longer, so a gentle function is left to centroids. */
const SLACK = 1.4;
/** The fall from one probe that is kept to the next. */
const FALL = 1.2;
/** A reading is confirmed by a second one, this share of its length away, that is at most so much greater. */
const CONFIRMING_STEP = 1e-3;
const CONFIRMING_RATIO = 1.5;

/** How to read a function. */
export interface Reading {
  /** Its option, for errors. */
  name: string;
  /** The limit is this many times what it gives. */
  scale: number;
  /** Told of each corner or probe that is much finer than its triangle. */
  onFineSpot?: (x: number, y: number, length: number) => void;
}

/** Reads a length at a point where the function has to give one. */
export function readLength(name: string, lengthAt: LengthAt, x: number, y: number): number {
  const length = lengthAt(x, y);
  if (!isPositive(length)) refuse('invalid-option', `${name}(${x}, ${y})`, length, 'a number above 0');
  return length;
}

/** The same where it need not, as on the outline: there it may fall to 0, or be undefined. */
export function tryLength(lengthAt: LengthAt, x: number, y: number): number {
  const length = lengthAt(x, y);
  return isPositive(length) ? length : Infinity;
}

/**
 * A limit on edge lengths that varies from place to place. It binds at each triangle's centroid. But a large triangle's
 * centroid may miss a fine zone, so the limit is also read at fixed probes, which find the zone, and at the corners,
 * which carry the refinement from there through all of it.
 */
export class LengthFunction {
  private readonly atCorner: VertexReadings;
  /** x, y and the length there. */
  private readonly probes: number[] = [];
  private tree: BoxTree | undefined = undefined;
  private readonly leastStep: number;

  constructor(
    private readonly store: Store,
    private readonly lengthAt: LengthAt,
    private readonly reading: Reading = { name: 'maxEdgeLength', scale: 1 },
  ) {
    this.atCorner = new VertexReadings(store, (vertex) => tryLength(lengthAt, store.x(vertex), store.y(vertex)));
    this.leastStep = leastStepIn(store);
  }

  /** Reads the probes. One for each fall along a row is enough to find a zone, so the rest are not kept. */
  survey(): void {
    const { store, lengthAt } = this;
    const boxes: number[] = [];
    let high = Infinity;
    forEachProbe(store, (x, y, startsRow) => {
      const length = tryLength(lengthAt, x, y);
      const hasFallen = length < store.extent && (startsRow || FALL * length < high);
      high = hasFallen || startsRow ? length : Math.max(high, length);
      if (!hasFallen) return;
      this.probes.push(x, y, length);
      boxes.push(x, y, x, y);
    });
    this.tree = new BoxTree(Float64Array.from(boxes));
  }

  at(x: number, y: number): number {
    return readLength(this.reading.name, this.lengthAt, x, y);
  }

  isExceededBy(triangle: Measures): boolean {
    const [x, y] = triangle.centroid;
    if (triangle.longestSquared > (this.reading.scale * this.at(x, y)) ** 2) return true;
    return (
      this.objectsAtCorner(triangle, triangle.a) ||
      this.objectsAtCorner(triangle, triangle.b) ||
      this.objectsAtCorner(triangle, triangle.c) ||
      this.objectsAtProbe(triangle)
    );
  }

  private objectsAtCorner(triangle: Measures, corner: Vertex): boolean {
    const length = this.atCorner.at(corner);
    if (triangle.longestSquared <= (SLACK * this.reading.scale * length) ** 2) return false;
    return this.isConfirmed(triangle, this.store.x(corner), this.store.y(corner), length);
  }

  private objectsAtProbe(triangle: Measures): boolean {
    const { store, probes, leastStep } = this;
    const { a, b, c } = triangle;
    const minX = Math.min(store.x(a), store.x(b), store.x(c));
    const minY = Math.min(store.y(a), store.y(b), store.y(c));
    const maxX = Math.max(store.x(a), store.x(b), store.x(c));
    const maxY = Math.max(store.y(a), store.y(b), store.y(c));
    const finest = triangle.longestEdge / SLACK / this.reading.scale;
    const objects = (probe: number): boolean => {
      const x = probes[3 * probe];
      const y = probes[3 * probe + 1];
      const length = probes[3 * probe + 2];
      if (length >= finest || !this.isBehind(a, b, x, y) || !this.isBehind(b, c, x, y)) return false;
      return this.isBehind(c, a, x, y) && this.isConfirmed(triangle, x, y, length);
    };
    return (
      (this.tree?.findInBox(minX - leastStep, minY - leastStep, maxX + leastStep, maxY + leastStep, objects) ?? -1) >= 0
    );
  }

  /** Whether a point is left of the line from a to b, or on it to within rounding. */
  private isBehind(a: Vertex, b: Vertex, x: number, y: number): boolean {
    const { store } = this;
    const dx = store.x(b) - store.x(a);
    const dy = store.y(b) - store.y(a);
    return dx * (y - store.y(a)) - dy * (x - store.x(a)) >= -this.leastStep * (Math.abs(dx) + Math.abs(dy));
  }

  private isConfirmed(triangle: Measures, x: number, y: number, length: number): boolean {
    if (!isConfirmed(this.lengthAt, [x, y, length], triangle.centroid, this.store)) return false;
    this.reading.onFineSpot?.(x, y, length);
    return true;
  }
}

/**
 * Whether a reading stands for a zone that reaches out towards a point. Where the function falls to 0, at a corner or
 * along a segment, it does not: it is rounding noise, and the function is many times greater a step away.
 */
export function isConfirmed(lengthAt: LengthAt, [x, y, length]: number[], [toX, toY]: number[], store: Store): boolean {
  const step = Math.max(CONFIRMING_STEP * length, leastStepIn(store));
  const share = Math.min(1, step / Math.sqrt((toX - x) ** 2 + (toY - y) ** 2));
  return tryLength(lengthAt, x + share * (toX - x), y + share * (toY - y)) <= CONFIRMING_RATIO * length;
}

/** A step that rounding cannot swallow. */
function leastStepIn(store: Store): number {
  return FINEST * Number.EPSILON * store.largestCoordinate;
}
