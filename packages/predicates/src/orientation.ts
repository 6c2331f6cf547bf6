import { orient2d } from 'robust-predicates';
import { signOf, toIntegers } from './integers.js';
import { mayUnderflow } from './underflow.js';

/**
 * Positive if a, b, c turn counterclockwise with y up, negative if clockwise, zero if collinear.
 * The sign is exact.
 */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  return filteredOrientation(ax - cx, ay - cy, bx - cx, by - cy) || exactOrientation(ax, ay, bx, by, cx, cy);
}

/** `orientation` with c at the origin, or zero where rounding leaves the sign in doubt. Small enough to be inlined. */
export function filteredOrientation(ax: number, ay: number, bx: number, by: number): number {
  const left = ax * by;
  const right = ay * bx;
  // Shewchuk's error bound, rounded up, plus a term that covers underflow.
  return Math.abs(left - right) > 3.4e-16 * Math.abs(left + right) + 1e-300 ? left - right : 0;
}

function exactOrientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (mayUnderflow(ax, ay) || mayUnderflow(bx, by) || mayUnderflow(cx, cy)) {
    const [Ax, Ay, Bx, By, Cx, Cy] = toIntegers(ax, ay, bx, by, cx, cy).integers;
    return signOf((Ax - Cx) * (By - Cy) - (Ay - Cy) * (Bx - Cx)) * Number.MIN_VALUE;
  }
  // robust-predicates takes y to point down.
  return 0 - orient2d(ax, ay, bx, by, cx, cy);
}
