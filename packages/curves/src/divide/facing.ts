import type { CurvePoint, Point } from '../bezier.js';
import { pointLevelWith } from '../project.js';
import { findZero } from './find-zero.js';
import type { Joint, Piece } from './piece.js';
import { unit, unitChord } from './piece-geometry.js';

/** Two flat pieces differ by little more than a cubic, so this many steps show each rise and fall of their gap. */
const STEPS = 6;

/** A line across both pieces. */
export interface Section {
  along: number;
  onOne: CurvePoint;
  onOther: CurvePoint;
  /** Positive if the other piece is to the left of the one. */
  gap: number;
  /** Has the sign of the gap's slope. */
  widening: number;
}

/** The ends of both pieces that point the same way along the axis. */
export interface Ends {
  ofOne: Joint;
  ofOther: Joint;
  /** Whether the range that they share ends with the one, and the other goes on. */
  isOneShorter: boolean;
  along: number;
}

/**
 * Two pieces as functions over one axis, which halves the angle between their chords. As both are flat, both advance
 * steadily along it, so where they meet is where one function of one variable is zero.
 *
 *        ___---‾‾‾‾ other
 *     ‾‾‾  | gap
 *       ---+---___ one
 *       low       high      --> axis
 */
export class Facing {
  readonly one: Piece;
  readonly other: Piece;
  /** The range of the axis that both cover. It is empty if `high` comes before `low`. */
  readonly low: Ends;
  readonly high: Ends;
  private readonly origin: Point;
  private readonly axis: Point;

  constructor(one: Piece, other: Piece) {
    this.one = one;
    this.other = other;
    const [u, v] = [unitChord(one), unitChord(other)];
    const sense = u.x * v.x + u.y * v.y < 0 ? -1 : 1;
    this.axis = unit({ x: u.x + sense * v.x, y: u.y + sense * v.y });
    this.origin = one.isStraight ? other.from : one.from;
    const [first, last] = sense > 0 ? [other.from, other.to] : [other.to, other.from];
    this.low = this.endsOf(one.from, first, -1);
    this.high = this.endsOf(one.to, last, 1);
  }

  sectionAt(along: number): Section {
    const { x: ux, y: uy } = this.axis;
    const [x, y] = [this.origin.x + along * ux, this.origin.y + along * uy];
    const onOne = pointLevelWith(this.one.curve, x, y, ux, uy);
    const onOther = pointLevelWith(this.other.curve, x, y, ux, uy);
    const gap = (onOther.y - onOne.y) * ux - (onOther.x - onOne.x) * uy;
    return { along, onOne, onOther, gap, widening: this.slopeAt(onOther) - this.slopeAt(onOne) };
  }

  /** From low to high, and including each turning point of the gap, so that it only rises or falls from one to the next. */
  sections(): Section[] {
    const [low, high] = [this.low.along, this.high.along];
    const sections = [this.sectionAt(low)];
    for (let step = 1; step <= STEPS && high > low; step++) {
      const before = sections[sections.length - 1];
      const after = this.sectionAt(step < STEPS ? low + ((high - low) * step) / STEPS : high);
      if (before.widening * after.widening < 0) sections.push(this.zeroOf('widening', before, after));
      sections.push(after);
    }
    return sections;
  }

  zeroOf(measure: 'gap' | 'widening', before: Section, after: Section): Section {
    return this.sectionAt(findZero((along) => this.sectionAt(along)[measure], before.along, after.along));
  }

  /** The gap between the two chords. */
  chordGapAt(along: number): number {
    return this.chordHeight(this.other, along) - this.chordHeight(this.one, along);
  }

  /** What is left of the gap if each piece is widened to take in its chord. */
  sliverGapAt({ along, onOne, onOther, gap }: Section): number {
    const sign = Math.sign(gap);
    const ofOne = sign * (this.chordHeight(this.one, along) - this.acrossOf(onOne));
    const ofOther = sign * (this.acrossOf(onOther) - this.chordHeight(this.other, along));
    return gap - sign * (Math.max(0, ofOne) + Math.max(0, ofOther));
  }

  private chordHeight({ from, to }: Piece, along: number): number {
    const share = (along - this.alongOf(from)) / (this.alongOf(to) - this.alongOf(from));
    return this.acrossOf(from) + (Number.isFinite(share) ? share * (this.acrossOf(to) - this.acrossOf(from)) : 0);
  }

  private endsOf(ofOne: Joint, ofOther: Joint, outward: number): Ends {
    const isOneShorter = outward * (this.alongOf(ofOther) - this.alongOf(ofOne)) > 0;
    return { ofOne, ofOther, isOneShorter, along: this.alongOf(isOneShorter ? ofOne : ofOther) };
  }

  private alongOf({ x, y }: Point): number {
    return (x - this.origin.x) * this.axis.x + (y - this.origin.y) * this.axis.y;
  }

  private acrossOf({ x, y }: Point): number {
    return (y - this.origin.y) * this.axis.x - (x - this.origin.x) * this.axis.y;
  }

  /** Not a number where the piece stands still. */
  private slopeAt({ dx, dy }: CurvePoint): number {
    return (dy * this.axis.x - dx * this.axis.y) / (dx * this.axis.x + dy * this.axis.y);
  }
}
