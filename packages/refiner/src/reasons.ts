import type { UnmetCounts } from '@meshwright/triangle-edge';

// Why a triangle is left bad. Each is the complement of its index in REASONS, so that it can serve as a tag.
export const SHARP_CORNER = ~0;
export const PRECISION = ~1;
export const KEPT_SEGMENT = ~2;
export const BUDGET = ~3;
export const NOT_CONVERGING = ~4;

/** One of the above, or 0 for none. */
export type Reason = number;

export const REASONS: (keyof UnmetCounts)[] = ['sharpCorner', 'precision', 'keptSegment', 'budget', 'notConverging'];
