import type { Matrix } from '@meshwright/curves';
import { direction } from '@meshwright/curves/internal';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The last is applied first, as in SVG. */
export function compose(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number): Matrix {
  return [x, 0, 0, y, 0, 0];
}

export function rotation(degrees: number): Matrix {
  const { x, y } = direction(degrees);
  return [x, y, -y, x, 0, 0];
}
