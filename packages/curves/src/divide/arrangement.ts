// Cuts pieces until their chords have the topology of the curves. Each pair that is near ends up in one of these states:
//
// apart       their slivers, between chord and curve, do not meet; so no chords that they can ever have will
// joined      they share one end, meet nowhere else, and their chords leave it in the order that they do
// coinciding  they share both ends, and all between
//
// A cut at a contact uses up one of finitely many. Any other cut quarters a thickness, and ends at the resolution.

import { MeshError } from '@meshwright/mesh-data';
import { showPlace } from '@meshwright/mesh-data/internal';
import { type CurvePoint, distanceBetween } from '../bezier.js';
import { BoxIndex } from '../boxes.js';
import { type Ends, Facing, type Section } from './facing.js';
import { Joint, type Piece } from './piece.js';
import { areApart, isConvex, leavesNoStub, middleOf } from './piece-geometry.js';

/** In resolutions. It covers the ends of pieces that touch at any angle. */
const WELD_REACH = 4;
/** Chords are at least this share as far apart as their curves. */
const LEAST_OPENING = 0.5;
const MAX_CUTS = 500_000;

type Pair = [Piece, Piece];

/** To cut only where pieces meet, or also wherever their chords would. */
export type Aim = 'contacts' | 'chords';

/** Two straight pieces are left to the triangulation, which crosses them exactly. */
export function arrange(pieces: readonly Piece[], aim: Aim): void {
  const arrangement = new Arrangement(aim);
  const curved = pieces.filter((piece) => !piece.isStraight);
  const tree = new BoxIndex(curved);
  const coarsest = curved.reduce((most, { strand }) => Math.max(most, strand.resolution), 0);
  const served = new Set<Piece>();
  for (const piece of pieces) {
    const margin = WELD_REACH * Math.max(Math.min(coarsest, piece.strand.resolution), piece.strand.rounding);
    served.add(piece);
    tree.forEachNear(piece, margin, (near) => {
      if (piece.isStraight || !served.has(near)) arrangement.settle(near, piece);
    });
  }
  arrangement.review();
}

class Arrangement {
  private readonly pending: Pair[] = [];
  /** Pairs that are not apart. A later cut of either piece puts them in doubt again. */
  private watched: Pair[] = [];
  private cuts = 0;
  /** That of the pair in hand. */
  private resolution = 0;
  private readonly aim: Aim;

  constructor(aim: Aim) {
    this.aim = aim;
  }

  settle(first: Piece, second: Piece): void {
    const { pending } = this;
    for (pending.push([first, second]); pending.length > 0;) {
      const [one, other] = pending.pop() as Pair;
      this.resolution = resolutionOf(one, other);
      if (areApart(one, other, WELD_REACH * this.resolution)) continue;
      if (one.halves) pending.push([one.halves[0], other], [one.halves[1], other]);
      else if (other.halves) pending.push([one, other.halves[0]], [one, other.halves[1]]);
      else {
        this.resolve(one, other);
        if (one.halves || other.halves) pending.push([one, other]);
      }
    }
  }

  review(): void {
    for (let cuts = 0; cuts < this.cuts;) {
      cuts = this.cuts;
      const pairs = this.watched;
      this.watched = [];
      for (const pair of pairs) {
        if (pair[0].halves || pair[1].halves) this.settle(...pair);
        else this.watched.push(pair);
      }
    }
  }

  /** Cuts one or both, unless the pair can stay as it is. */
  private resolve(one: Piece, other: Piece): void {
    const facing = new Facing(one, other);
    const { low, high } = facing;
    if (other.strand.isSeed) return this.uncover(facing);
    const [isLowJoined, isHighJoined] = [this.weld(low.ofOne, low.ofOther), this.weld(high.ofOne, high.ofOther)];
    const isHeadToTail = this.weld(low.ofOne, high.ofOther) || this.weld(high.ofOne, low.ofOther);
    if (isHeadToTail || low.along > high.along) return;

    const sections = facing.sections();
    if (!isLowJoined && this.cutAtEnd(facing, low, sections[0])) return;
    if (!isHighJoined && this.cutAtEnd(facing, high, sections[sections.length - 1])) return;
    const contact = this.contactOf(facing, sections);
    if (contact) return this.cutAtContact(facing, contact);

    if (isLowJoined || isHighJoined) this.watched.push([one, other]);
    if (this.aim === 'contacts') return;
    if (isLowJoined !== isHighJoined) this.openCorner(facing, isLowJoined ? high : low);
    else if (!isLowJoined || !sections.every((section) => this.touches(section))) this.thinOut(facing, sections);
  }

  /** Gets a seed out of a sliver. One that is on the curve is on neither side, and no cut helps it. */
  private uncover(facing: Facing): void {
    if (facing.low.along > facing.high.along) return;
    const section = facing.sectionAt(facing.low.along);
    if (!this.touches(section)) this.thinOut(facing, [section]);
  }

  /** Cuts the piece that goes on, if the other ends on it. */
  private cutAtEnd({ one, other }: Facing, ends: Ends, section: Section): boolean {
    if (!this.touches(section)) return false;
    return ends.isOneShorter
      ? this.cut(other, section.onOther, ends.ofOne)
      : this.cut(one, section.onOne, ends.ofOther);
  }

  /** The first place where the pieces touch or cross, once they have parted from any joint. */
  private contactOf(facing: Facing, sections: Section[]): Section | undefined {
    const clear = sections.flatMap((section, i) => (this.touches(section) ? [] : [i]));
    for (let k = 1; k < clear.length; k++) {
      const [before, after] = [sections[clear[k - 1]], sections[clear[k]]];
      if (before.gap > 0 !== after.gap > 0) return facing.zeroOf('gap', before, after);
      const touching = sections.slice(clear[k - 1] + 1, clear[k]);
      if (touching.length > 0) return touching.reduce((a, b) => (Math.abs(b.widening) < Math.abs(a.widening) ? b : a));
    }
    return undefined;
  }

  /** The joint is put on the straight piece, if there is one, so that a line along an axis stays exactly on it. */
  private cutAtContact({ one, other }: Facing, { onOne, onOther }: Section): void {
    const joint = new Joint(other.isStraight ? onOther : onOne);
    this.cut(one, onOne, joint);
    this.cut(other, onOther, joint);
  }

  /**
   * Where two pieces leave a joint at a small angle, the chord of a long one can pass a short one on the wrong side.
   * Pieces of equal length cannot, so it is cut level with the short one's end.
   */
  private openCorner(facing: Facing, far: Ends): void {
    const section = facing.sectionAt(far.along);
    if (this.touches(section) || facing.chordGapAt(far.along) / section.gap >= LEAST_OPENING) return;
    const [longer, level] = far.isOneShorter ? [facing.other, section.onOther] : [facing.one, section.onOne];
    if (leavesNoStub(longer, level)) return void this.cut(longer, level, new Joint(level));
    const { onOne, onOther } = facing.sectionAt((facing.low.along + facing.high.along) / 2);
    this.cut(facing.one, onOne, new Joint(onOne));
    this.cut(facing.other, onOther, new Joint(onOther));
  }

  /**
   * Cuts the thicker piece, unless the slivers are clear of each other. A cut level with an end of the other piece keeps
   * the two in step along a narrow gap. At a cusp, that is what lets the cutting end.
   */
  private thinOut(facing: Facing, sections: Section[]): void {
    const { one, other } = facing;
    const isOpen = (section: Section): boolean => facing.sliverGapAt(section) / section.gap >= LEAST_OPENING;
    if (isConvex(one.curve) && isConvex(other.curve) && sections.every(isOpen)) return;
    const piece = one.thickness >= other.thickness ? one : other;
    if (piece.thickness <= this.resolution) return;
    const levels = [sections[0], sections[sections.length - 1]].map((end) => (piece === one ? end.onOne : end.onOther));
    const at = levels.find((level) => leavesNoStub(piece, level)) ?? middleOf(piece);
    this.cut(piece, at, new Joint(at));
  }

  /** Returns false if the joint is as good as one of the piece's ends. */
  private cut(piece: Piece, at: CurvePoint, joint: Joint): boolean {
    if (this.weld(piece.from, joint) || this.weld(piece.to, joint) || !(at.t > 0 && at.t < 1)) return false;
    if (++this.cuts > MAX_CUTS) {
      const problem = `Keeping the curves apart takes more than ${MAX_CUTS} points, the last at ${showPlace([at.x, at.y])}`;
      throw new MeshError('too-large', `${problem}. If they are meant to coincide, give a \`tolerance\`.`);
    }
    piece.cut(at, joint);
    return true;
  }

  private weld(a: Joint, b: Joint): boolean {
    const isNear = distanceBetween(a, b) <= WELD_REACH * this.resolution;
    if (isNear) a.weld(b);
    return isNear;
  }

  private touches({ gap }: Section): boolean {
    return Math.abs(gap) <= this.resolution;
  }
}

function resolutionOf({ strand: one }: Piece, { strand: other }: Piece): number {
  return Math.max(Math.min(one.resolution, other.resolution), one.rounding, other.rounding);
}
