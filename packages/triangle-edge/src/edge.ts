declare const edgeBrand: unique symbol;

/**
 * An oriented triangle: a triangle and one of its three edges, directed so that the triangle lies on its left.
 *
 *            apex
 *            /  \
 *  previous /    \ next
 *          /      \
 *    origin ------> destination
 */
export type Edge = number & { readonly [edgeBrand]: true };

/** No edge, vertex or subsegment. */
export const NONE = -1 as Edge;

/** A triangle takes eight slots, which is half a cache line. Its edges are the indices of the first three, its origins. */
export const enum Slot {
  Zone = 3,
  /** From an edge's slot to its link's. */
  Link = 4,
  Tag = 7,
  Count = 8,
}

// The literals are tables of two-bit entries: a branch here would be mispredicted a third of the time.

export function next(edge: Edge): Edge {
  return ((edge & ~3) | ((0b00_10_01 >> (2 * (edge & 3))) & 3)) as Edge;
}

export function previous(edge: Edge): Edge {
  return ((edge & ~3) | ((0b01_00_10 >> (2 * (edge & 3))) & 3)) as Edge;
}

export function triangleOf(edge: Edge): number {
  return edge >> 3;
}

export function firstEdge(triangle: number): Edge {
  return (triangle << 3) as Edge;
}
