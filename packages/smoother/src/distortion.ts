// A triangle's distortion is the reciprocal of its area-length ratio: 1 if it is equilateral, and without limit as it
// flattens. Smoothing lowers the sum of the energies, which rise so steeply with distortion that the worst count most.

import type { Edge, Store } from '@meshwright/triangle-edge/internal';

/** Distortion is this times the sum of the squared edges, over twice the area. */
export const NORMAL = 1 / (2 * Math.sqrt(3));
/** The energy is e + STEEPNESS × e², where e is the distortion less 1. */
export const STEEPNESS = 10;

/** Infinite if the triangle is flat or inverted. */
export function distortionOf(store: Store, edge: Edge): number {
  const { slots, xy } = store;
  const first = edge & ~3;
  const a = slots[first] << 1;
  const b = slots[first | 1] << 1;
  const c = slots[first | 2] << 1;
  const bx = xy[b] - xy[a];
  const by = xy[b | 1] - xy[a | 1];
  const cx = xy[c] - xy[a];
  const cy = xy[c | 1] - xy[a | 1];
  const doubleArea = bx * cy - by * cx;
  const squares = 2 * (bx * bx + by * by + cx * cx + cy * cy - bx * cx - by * cy);
  return doubleArea > 0 ? (NORMAL * squares) / doubleArea : Infinity;
}

export function energyOf(distortion: number): number {
  return (distortion - 1) * (1 + STEEPNESS * (distortion - 1));
}
