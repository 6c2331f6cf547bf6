import { orient2d } from 'robust-predicates';
import { signOf, toIntegers } from './integers.js';
import { mayUnderflow } from './underflow.js';

/**
 * Positive if a, b, c turn counterclockwise with y up, negative if clockwise, zero if collinear.
 * The sign is exact.
 */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (ax - cx) * (by - cy);
  const right = (ay - cy) * (bx - cx);
  const determinant = left - right;
  // Shewchuk's error bound, rounded up, plus a term that covers underflow.
  if (Math.abs(determinant) > 3.4e-16 * Math.abs(left + right) + 1e-300) return determinant;
  return exactOrientation(ax, ay, bx, by, cx, cy);
}

function exactOrientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (mayUnderflow(ax, ay) || mayUnderflow(bx, by) || mayUnderflow(cx, cy)) {
    const [Ax, Ay, Bx, By, Cx, Cy] = toIntegers(ax, ay, bx, by, cx, cy).integers;
    return signOf((Ax - Cx) * (By - Cy) - (Ay - Cy) * (Bx - Cx)) * Number.MIN_VALUE;
  }
  // robust-predicates takes y to point down.
  return 0 - orient2d(ax, ay, bx, by, cx, cy);
}
