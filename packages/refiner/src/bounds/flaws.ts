import type { TriangleFlaw } from '@meshwright/queue';

/** What is wrong with a triangle, as bits. It has at most one flaw of size. */
export const enum Flaw {
  None = 0,
  /** An angle is too small. */
  Skinny = 1,
  /** An angle is too large. */
  Blunt = 2,
  TooLarge = 4,
  TooLong = 8,
  /** An edge is far longer than `size`. */
  Coarse = 16,
  /** By `isBad`. */
  Rejected = 32,
  /** Larger than aimed for. It is worth a new vertex, but breaks no bound. */
  AboveAim = 64,

  /** Masks: the first two, and the rest. */
  OfShape = 0b000_0011,
  OfSize = 0b111_1100,
}

/** In the order of the bits. */
const NAMES: TriangleFlaw[] = ['minAngle', 'maxAngle', 'maxArea', 'maxEdgeLength', 'size', 'isBad', 'size'];

export function namesOf(flaws: Flaw): TriangleFlaw[] {
  return NAMES.filter((_, bit) => flaws & (1 << bit));
}
