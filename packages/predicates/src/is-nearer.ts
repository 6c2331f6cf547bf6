import { toIntegers } from './integers.js';

/** Whether b is strictly nearer to a than c is. Exact. */
export function isNearer(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): boolean {
  const toB = (bx - ax) ** 2 + (by - ay) ** 2;
  const toC = (cx - ax) ** 2 + (cy - ay) ** 2;
  if (Math.abs(toB - toC) > 1e-15 * (toB + toC) + 1e-300) return toB < toC;
  const [Ax, Ay, Bx, By, Cx, Cy] = toIntegers(ax, ay, bx, by, cx, cy).integers;
  return (Bx - Ax) ** 2n + (By - Ay) ** 2n < (Cx - Ax) ** 2n + (Cy - Ay) ** 2n;
}
