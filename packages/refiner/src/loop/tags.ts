import type { UnmetCounts } from '@meshwright/mesh-data';

/** A triangle's tag during refinement, unless it waits in the queue, when its tag is positive. */
export const enum Tag {
  Good = 0,
  // The reasons to leave it bad, each the complement of its index in REASONS.
  SharpCorner = -1,
  Precision = -2,
  KeptSegment = -3,
  Budget = -4,
  NotConverging = -5,
  /** Being improved. Any change to the triangle overwrites this. */
  InHand = -6,
  Uninspected = -7,
  /** Bad, but not yet on the front. The tag is this less the flaws. */
  Waiting = -8,
}

export const REASONS: (keyof UnmetCounts)[] = ['sharpCorner', 'precision', 'keptSegment', 'budget', 'notConverging'];

export function isReason(tag: Tag): boolean {
  return tag <= Tag.SharpCorner && tag >= Tag.NotConverging;
}
