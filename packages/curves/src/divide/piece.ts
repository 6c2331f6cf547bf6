import type { Curve } from '@meshwright/mesh-data';
import { type CurvePoint, degreeOf, lineBetween, partOf, type Point, thicknessOf, withEnds } from '../bezier.js';
import { type Box, boxOf } from '../boxes.js';

/** Of two joints that are as good as equal, the lower in rank gives way. Two fixed ones both stay. */
export const enum Rank {
  /** Added by dividing. */
  Added,
  /** The end of a curve of the input. */
  CurveEnd,
  /** Any other point of the input. */
  Fixed,
}

/** Where pieces end. */
export class Joint {
  readonly x: number;
  readonly y: number;
  readonly rank: Rank;
  private successor: Joint | undefined = undefined;

  constructor({ x, y }: Point, rank: Rank = Rank.Added) {
    this.x = x;
    this.y = y;
    this.rank = rank;
  }

  /** Itself, or the joint that it has given way to. */
  get leader(): Joint {
    return this.successor ? (this.successor = this.successor.leader) : this;
  }

  weld(other: Joint): void {
    const [mine, theirs] = [this.leader, other.leader];
    const [kept, lost] = theirs.rank > mine.rank ? [theirs, mine] : [mine, theirs];
    if (lost !== kept && lost.rank !== Rank.Fixed) lost.successor = kept;
  }
}

/** The same for all joints at one position. */
export function keyOf({ x, y }: Point): string {
  return `${x} ${y}`;
}

/** What the pieces of one curve have in common. */
export interface Strand {
  /** What is nearer than this touches. It is Infinity for a straight line, which leaves the choice to the curve. */
  resolution: number;
  /** How far rounding may have moved its points. */
  rounding: number;
  /** A hole's or a region's point. It must not lie in a sliver, but it is no vertex. */
  isSeed?: boolean;
}

/** A flat curve, a straight line or a single point. Once it is cut, its two halves stand for it. */
export class Piece implements Box {
  readonly curve: Curve;
  readonly from: Joint;
  readonly to: Joint;
  readonly strand: Strand;
  /** The range of its strand's parameter. */
  readonly t0: number;
  readonly t1: number;
  readonly thickness: number;
  halves: [Piece, Piece] | undefined = undefined;
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;

  constructor(curve: Curve, from: Joint, to: Joint, strand: Strand, t0: number = 0, t1: number = 1) {
    this.curve = withEnds(curve, from, to);
    this.from = from;
    this.to = to;
    this.strand = strand;
    this.t0 = t0;
    this.t1 = t1;
    this.thickness = this.isStraight ? 0 : thicknessOf(this.curve);
    ({ minX: this.minX, minY: this.minY, maxX: this.maxX, maxY: this.maxY } = boxOf(this.curve));
  }

  static point(joint: Joint, strand: Strand): Piece {
    return new Piece(lineBetween(joint, joint), joint, joint, strand);
  }

  get isStraight(): boolean {
    return degreeOf(this.curve) === 1;
  }

  /** What stands for it at one of its own parameters. */
  leafAt(t: number): Piece {
    const { halves, t0, t1 } = this;
    if (!halves) return this;
    const share = (halves[0].t1 - t0) / (t1 - t0);
    return t < share ? halves[0].leafAt(t / share) : halves[1].leafAt((t - share) / (1 - share));
  }

  /** Cuts whatever stands for it at one of its points. */
  cutLeafAt(at: CurvePoint): Joint {
    const [leaf, joint] = [this.leafAt(at.t), new Joint(at)];
    leaf.cut({ ...at, t: (this.t0 + at.t * (this.t1 - this.t0) - leaf.t0) / (leaf.t1 - leaf.t0) }, joint);
    return joint;
  }

  cut({ t }: CurvePoint, joint: Joint): void {
    const { curve, strand, t0, t1 } = this;
    const between = t0 + t * (t1 - t0);
    this.halves = [
      new Piece(partOf(curve, 0, t), this.from, joint, strand, t0, between),
      new Piece(partOf(curve, t, 1), joint, this.to, strand, between, t1),
    ];
  }
}

/** What stands for these pieces now, in order. */
export function leavesOf(pieces: readonly Piece[]): Piece[] {
  const leaves: Piece[] = [];
  for (const pending = pieces.toReversed(); pending.length > 0;) {
    const piece = pending.pop() as Piece;
    if (piece.halves) pending.push(piece.halves[1], piece.halves[0]);
    else leaves.push(piece);
  }
  return leaves;
}
