import { offset, type Point } from '@meshwright/curves/internal';

/**
 * A six-node element's Jacobian is a quadratic. These are its Bézier coefficients, over the straight element's Jacobian.
 * If all are positive, so is the Jacobian. Each is linear in any one midside node.
 */
export function jacobianOf(nodes: readonly Point[]): number[] {
  const [a, b, c, ...middles] = nodes.map((node) => offset(nodes[0], node));
  const controlOf = (middle: Point, from: Point, to: Point): Point => ({
    x: 2 * middle.x - (from.x + to.x) / 2,
    y: 2 * middle.y - (from.y + to.y) / 2,
  });
  const [bc, ca, ab] = [controlOf(middles[0], b, c), controlOf(middles[1], c, a), controlOf(middles[2], a, b)];
  // Half the derivatives towards b and towards c, at each corner.
  const toB = [offset(a, ab), offset(ab, b), offset(ca, bc)];
  const toC = [offset(a, ca), offset(ab, bc), offset(ca, c)];
  const coefficients: number[] = [];
  for (let i = 0; i < 3; i++) {
    for (let j = i; j < 3; j++) coefficients.push((2 * (cross(toB[i], toC[j]) + cross(toB[j], toC[i]))) / cross(b, c));
  }
  return coefficients;
}

function cross(u: Point, v: Point): number {
  return u.x * v.y - u.y * v.x;
}
