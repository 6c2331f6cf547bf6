import { distanceBetween, type Point, pointOverChord } from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { type EdgeTable, NONE } from '@meshwright/mesh-data/internal';
import { jacobianOf } from './jacobian.js';

/** Of the straight element's Jacobian. */
const LEAST_JACOBIAN = 0.02;
/** What bending aims for. */
const GOOD_JACOBIAN = 0.3;
/** Of the edge's length. */
const MOST_BEND = 0.25;
/** Just enough that of two bends that do equally well, the lesser is chosen. */
const BEND_COST = 0.1;
/** How many times over a bend is passed on to the next elements. */
const BENDING_ROUNDS = 6;
const SEARCH_STEPS = 24;
/** What is left of a bend after each step of flattening, and after how many steps nothing is. */
const FLATTENING = 0.8;
const FLATTENING_ROUNDS = 24;

/** Puts midside nodes on their curves, and keeps the elements valid. */
export class CurvedSides {
  private readonly points: Float64Array;
  private readonly elements: Uint32Array;
  /** Two points per edge. */
  private readonly edges: Uint32Array;
  private readonly table: EdgeTable;
  /** The node of edge 0. */
  private readonly firstNode: number;
  /** From the middle of each edge that is not straight to its node. */
  private readonly bends = new Map<number, Point>();

  constructor(points: Float64Array, elements: Uint32Array, edges: Uint32Array, table: EdgeTable) {
    this.points = points;
    this.elements = elements;
    this.edges = edges;
    this.table = table;
    this.firstNode = (points.length - edges.length) / 2;
  }

  /** Takes each segment's piece, if it has one. Returns where nodes had to stay off their curves. */
  follow(pieces: readonly (Curve | undefined)[]): [x: number, y: number][] {
    const { edgeOfSegment } = this.table;
    pieces.forEach((piece, segment) => {
      const edge = edgeOfSegment[segment];
      if (!piece || edge === NONE) return;
      const [a, b] = this.endsOf(edge);
      const { x, y } = pointOverChord(piece, a, b, 1 / 2);
      this.bend(edge, { x: x - (a.x + b.x) / 2, y: y - (a.y + b.y) / 2 });
    });
    const onCurves = new Map(this.bends);
    const constrained = new Set(edgeOfSegment);
    const isFree = (edge: number): boolean => !constrained.has(edge) && this.table.secondSides[edge] !== NONE;
    this.mend(BENDING_ROUNDS, (element) => this.bendInnerEdges(element, isFree));
    this.mend(Infinity, (element, round) => this.flatten(element, round));
    return [...onCurves]
      .filter(([edge, bend]) => this.bends.get(edge) !== bend)
      .map(([edge]) => this.pointAt(this.firstNode + edge))
      .map(({ x, y }) => [x, y]);
  }

  /** Treats the invalid elements beside changed edges, round after round. `treat` returns the edges that it changes. */
  private mend(rounds: number, treat: (element: number, round: number) => number[]): void {
    let changed = [...this.bends.keys()];
    for (let round = 0; round < rounds && changed.length > 0; round++) {
      const suspects = new Set(changed.flatMap((edge) => this.elementsAt(edge)));
      changed = [...suspects].flatMap((element) => (this.isValid(element) ? [] : treat(element, round)));
    }
  }

  /** The longest first, as it runs beside the curve, and no more than it takes. */
  private bendInnerEdges(element: number, isFree: (edge: number) => boolean): number[] {
    const lengthOf = (edge: number): number => distanceBetween(...this.endsOf(edge));
    const bent: number[] = [];
    for (const edge of this.edgesOf(element)
      .filter(isFree)
      .sort((a, b) => lengthOf(b) - lengthOf(a))) {
      if (this.isValid(element)) break;
      this.bendBest(edge);
      bent.push(edge);
    }
    return bent;
  }

  /** Bends an inner edge to where its two elements fall least short. That is convex, so a ternary search finds it. */
  private bendBest(edge: number): void {
    const [a, b] = this.endsOf(edge);
    const coefficientsAt = (share: number): number[] => {
      this.bend(edge, { x: share * (a.y - b.y), y: share * (b.x - a.x) });
      return this.elementsAt(edge).flatMap((element) => jacobianOf(this.nodesOf(element)));
    };
    const [straight, bent] = [coefficientsAt(0), coefficientsAt(1)];
    const costAt = (share: number): number =>
      straight.reduce(
        (cost, value, i) => cost + Math.max(0, GOOD_JACOBIAN - value - share * (bent[i] - value)) ** 2,
        (BEND_COST * share) ** 2,
      );
    let [low, high] = [-MOST_BEND, MOST_BEND];
    for (let step = 0; step < SEARCH_STEPS; step++) {
      const third = (high - low) / 3;
      if (costAt(low + third) > costAt(high - third)) low += third;
      else high -= third;
    }
    coefficientsAt((low + high) / 2);
  }

  private flatten(element: number, round: number): number[] {
    const bent = this.edgesOf(element).filter((edge) => this.bends.has(edge));
    for (const edge of bent) {
      const { x, y } = this.bends.get(edge) as Point;
      this.bend(edge, round < FLATTENING_ROUNDS ? { x: FLATTENING * x, y: FLATTENING * y } : undefined);
    }
    return bent;
  }

  private isValid(element: number): boolean {
    return jacobianOf(this.nodesOf(element)).every((value) => value >= LEAST_JACOBIAN);
  }

  private bend(edge: number, by: Point | undefined): void {
    const [a, b] = this.endsOf(edge);
    if (by) this.bends.set(edge, by);
    else this.bends.delete(edge);
    this.points.set([(a.x + b.x) / 2 + (by?.x ?? 0), (a.y + b.y) / 2 + (by?.y ?? 0)], 2 * (this.firstNode + edge));
  }

  private nodesOf(element: number): Point[] {
    return Array.from(this.elements.subarray(6 * element, 6 * element + 6), (node) => this.pointAt(node));
  }

  private elementsAt(edge: number): number[] {
    return [this.table.firstSides[edge], this.table.secondSides[edge]]
      .filter((side) => side !== NONE)
      .map((side) => Math.floor(side / 3));
  }

  private edgesOf(element: number): number[] {
    return Array.from(this.table.edgeOfSide.subarray(3 * element, 3 * element + 3));
  }

  private endsOf(edge: number): [Point, Point] {
    return [this.pointAt(this.edges[2 * edge]), this.pointAt(this.edges[2 * edge + 1])];
  }

  private pointAt(node: number): Point {
    return { x: this.points[2 * node], y: this.points[2 * node + 1] };
  }
}
