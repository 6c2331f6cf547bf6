import { roundQuotient, toIntegers } from './integers.js';
import { orientation } from './orientation.js';

/** The center of the circle through a, b and c. It is not finite if they are collinear. */
export function circumcenter(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): [number, number] {
  const ux = bx - ax;
  const uy = by - ay;
  const vx = cx - ax;
  const vy = cy - ay;
  const u = ux * ux + uy * uy;
  const v = vx * vx + vy * vy;
  const denominator = 2 * orientation(bx, by, cx, cy, ax, ay);
  return [ax + (vy * u - uy * v) / denominator, ay + (ux * v - vx * u) / denominator];
}

/**
 * Where the line through a and b meets the line through c and d, or undefined if they are parallel.
 * The exact point is rounded once, so lines that share a point all give the same answer.
 */
// prettier-ignore
export function crossingPoint(
  ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number,
): [number, number] | undefined {
  const { integers: [Ax, Ay, Bx, By, Cx, Cy, Dx, Dy], exponent } = toIntegers(ax, ay, bx, by, cx, cy, dx, dy);
  const denominator = (Bx - Ax) * (Dy - Cy) - (By - Ay) * (Dx - Cx);
  if (denominator === 0n) return undefined;
  const along = (Cx - Ax) * (Dy - Cy) - (Cy - Ay) * (Dx - Cx);
  return [
    roundQuotient(Ax * denominator + along * (Bx - Ax), denominator, exponent),
    roundQuotient(Ay * denominator + along * (By - Ay), denominator, exponent),
  ];
}
