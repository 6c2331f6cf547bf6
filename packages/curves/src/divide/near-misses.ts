// The cleaner measures between chords, which may be farther apart than their curves. So where something comes within
// the tolerance of a curve, the curve gets a point for the cleaner to find.

import { type CurvePoint, distanceBetween } from '../bezier.js';
import { BoxIndex } from '../boxes.js';
import { nearestOnCurve } from '../project.js';
import { Facing } from './facing.js';
import { type Joint, type Piece, Rank } from './piece.js';

/** Returns the new joints. */
export function cutAtNearMisses(pieces: readonly Piece[], tolerance: number): Joint[] {
  const tree = new BoxIndex(pieces.filter((piece) => !piece.isStraight));
  const joints: Joint[] = [];
  const cut = (piece: Piece, at: CurvePoint): void => {
    const leaf = piece.leafAt(at.t);
    const isNew = [leaf.from, leaf.to].every((end) => distanceBetween(end, at) > tolerance);
    if (isNew) joints.push(piece.cutLeafAt(at));
  };
  for (const other of pieces) {
    tree.forEachNear(other, tolerance, (curved) => {
      if (curved === other) return;
      for (const end of [other.from, other.to].filter(({ leader }) => leader.rank > Rank.Added)) {
        const foot = nearestOnCurve(curved.curve, end.x, end.y);
        if (distanceBetween(foot, end) <= tolerance) cut(curved, foot);
      }
      const sections = new Facing(curved, other).sections();
      const widths = sections.map(({ gap }) => Math.abs(gap));
      const narrowest = widths.indexOf(Math.min(...widths));
      const isWaist =
        narrowest > 0 && narrowest < sections.length - 1 && sections.every(({ gap }) => gap * sections[0].gap > 0);
      if (isWaist && widths[narrowest] <= tolerance) cut(curved, sections[narrowest].onOne);
    });
  }
  return joints;
}
