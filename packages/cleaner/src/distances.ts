// The distances that the guarantees rest on, in tolerances. The README derives them.

/** No vertex is added nearer than this to another. Above 1/√3, so that triangles of such sides are over 1/2 high. */
export const SPACING = 0.6;

/** An edge must go through a vertex this near. The margin over SPACING absorbs rounding. */
export const REACH = 0.62;

/**
 * A point along a dense line follows a leader this far away. Above 2/√3, so that a leader within the tolerance of such
 * a line is in the lune of an edge. With 1, two dense lines almost a tolerance apart could interleave and not meet.
 */
export const WIDE_MERGE = 1.16;

/** Nothing should move farther. */
export const MOST_MOVE = 2;

/** A snap that is only desirable may move a segment this far, which leaves room for one that is needed. */
export const MOST_FREE_MOVE = MOST_MOVE - REACH;
