// Puts midside nodes on their curves, and keeps the elements valid. An element's Jacobian is a quadratic, which is
// positive if its six Bézier coefficients are (Johnen, Remacle and Geuzaine 2013). Each is linear in any one node.

import { type Point, pointOverChord } from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { type EdgeTable, NONE } from '@meshwright/mesh-data/internal';

/** Of the straight element's Jacobian. */
const LEAST_JACOBIAN = 0.02;
/** How many times over a bend is passed on to the next elements. */
const BENDING_ROUNDS = 12;
const SEARCH_STEPS = 24;
/** What is left of a bend after each step of flattening, and after how many steps nothing is. */
const FLATTENING = 0.8;
const FLATTENING_ROUNDS = 24;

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
    this.mend(BENDING_ROUNDS, isFree, (edge) => this.bendBest(edge));
    this.mend(
      Infinity,
      (edge) => this.bends.has(edge),
      (edge, round) => this.flatten(edge, round),
    );
    return [...onCurves]
      .filter(([edge, bend]) => this.bends.get(edge) !== bend)
      .map(([edge]) => this.pointAt(this.firstNode + edge))
      .map(({ x, y }) => [x, y]);
  }

  /** Changes the edges of invalid elements, round after round, until there are none that may change. */
  private mend(
    rounds: number,
    mayChange: (edge: number) => boolean,
    change: (edge: number, round: number) => void,
  ): void {
    let changed = [...this.bends.keys()];
    for (let round = 0; round < rounds && changed.length > 0; round++) {
      const invalid = changed
        .flatMap((edge) => this.elementsAt(edge))
        .filter((element) => !(this.validity(element) >= LEAST_JACOBIAN));
      changed = [...new Set(invalid.flatMap((element) => this.edgesOf(element)))].filter(mayChange);
      for (const edge of changed) change(edge, round);
    }
  }

  /** Bends an inner edge to where the worse of its two elements is best. That has one peak, so a ternary search finds it. */
  private bendBest(edge: number): void {
    const [a, b] = this.endsOf(edge);
    const validityAt = (share: number): number => {
      this.bend(edge, { x: share * (a.y - b.y), y: share * (b.x - a.x) });
      return Math.min(...this.elementsAt(edge).map((element) => this.validity(element)));
    };
    let [low, high] = [-1 / 4, 1 / 4];
    for (let step = 0; step < SEARCH_STEPS; step++) {
      const third = (high - low) / 3;
      if (validityAt(low + third) < validityAt(high - third)) low += third;
      else high -= third;
    }
    const [straight, bent] = [validityAt(0), validityAt((low + high) / 2)];
    if (!(bent > straight + Number.EPSILON)) this.bend(edge, undefined);
  }

  private flatten(edge: number, round: number): void {
    const { x, y } = this.bends.get(edge) as Point;
    this.bend(edge, round < FLATTENING_ROUNDS ? { x: FLATTENING * x, y: FLATTENING * y } : undefined);
  }

  private bend(edge: number, by: Point | undefined): void {
    const [a, b] = this.endsOf(edge);
    if (by) this.bends.set(edge, by);
    else this.bends.delete(edge);
    this.points.set([(a.x + b.x) / 2 + (by?.x ?? 0), (a.y + b.y) / 2 + (by?.y ?? 0)], 2 * (this.firstNode + edge));
  }

  /** The least Bézier coefficient of the Jacobian, over the straight element's. */
  private validity(element: number): number {
    const nodes = Array.from(this.elements.subarray(6 * element, 6 * element + 6), (node) => this.pointAt(node));
    const [a, b, c, ...middles] = nodes.map((node) => minus(node, nodes[0]));
    const [bc, ca, ab] = [
      [b, c],
      [c, a],
      [a, b],
    ].map(([from, to], k) => ({
      x: 2 * middles[k].x - (from.x + to.x) / 2,
      y: 2 * middles[k].y - (from.y + to.y) / 2,
    }));
    // Half the derivatives towards b and towards c, at each corner.
    const toB = [minus(ab, a), minus(b, ab), minus(bc, ca)];
    const toC = [minus(ca, a), minus(bc, ab), minus(c, ca)];
    let least = Infinity;
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++)
        least = Math.min(least, (2 * (cross(toB[i], toC[j]) + cross(toB[j], toC[i]))) / cross(b, c));
    }
    return least;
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

function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

function cross(u: Point, v: Point): number {
  return u.x * v.y - u.y * v.x;
}
