import { incircle } from 'robust-predicates';
import { signOf, toIntegers } from './integers.js';
import { mayUnderflow } from './underflow.js';

/**
 * Positive if d is inside the circle through the counterclockwise a, b, c, negative if outside, zero if on it.
 * The sign is exact for coordinates up to 1e50.
 */
// prettier-ignore
export function inCircle(
  ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number,
): number {
  return filteredInCircle(ax - dx, ay - dy, bx - dx, by - dy, cx - dx, cy - dy) ||
    exactInCircle(ax, ay, bx, by, cx, cy, dx, dy);
}

/** `inCircle` with d at the origin, or zero where rounding leaves the sign in doubt. Small enough to be inlined. */
export function filteredInCircle(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const a = ax * ax + ay * ay;
  const b = bx * bx + by * by;
  const c = cx * cx + cy * cy;
  const determinant = a * (bx * cy - cx * by) + b * (cx * ay - ax * cy) + c * (ax * by - bx * ay);
  // ab + bc + ca is at least the permanent in Shewchuk's error bound, and is cheaper. The last term covers underflow.
  return Math.abs(determinant) > 1.2e-15 * (a * b + c * (a + b)) + 1e-220 ? determinant : 0;
}

// prettier-ignore
function exactInCircle(
  ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number,
): number {
  if (mayUnderflow(ax, ay) || mayUnderflow(bx, by) || mayUnderflow(cx, cy) || mayUnderflow(dx, dy)) {
    return integerInCircle(toIntegers(ax, ay, bx, by, cx, cy, dx, dy).integers);
  }
  return incircle(ax, ay, bx, by, cx, cy, dx, dy);
}

function integerInCircle(coordinates: bigint[]): number {
  const [ax, ay, bx, by, cx, cy] = coordinates.map((value, index) => value - coordinates[6 + (index % 2)]);
  return signOf(
    (ax * ax + ay * ay) * (bx * cy - cx * by) +
      (bx * bx + by * by) * (cx * ay - ax * cy) +
      (cx * cx + cy * cy) * (ax * by - bx * ay),
  );
}
