import type { Mesh } from 'meshwright';

export const BIN_DEGREES = 2;
/** A triangle's smallest angle is at most 60°. */
export const BIN_COUNT = 60 / BIN_DEGREES;

/** So that rounding does not put a triangle made to just meet a bound in the bin below it. */
const SLACK = 1e-9;

/** Sorts the triangles by their smallest angle. */
export function binAngles({ points, triangles }: Mesh): { angleBins: Uint8Array; histogram: number[] } {
  const direction = (from: number, to: number): number =>
    Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
  const angleAfter = (incoming: number, outgoing: number): number => Math.abs(Math.PI - Math.abs(outgoing - incoming));

  const angleBins = new Uint8Array(triangles.length / 3);
  const histogram = new Array<number>(BIN_COUNT).fill(0);
  for (let triangle = 0; triangle < angleBins.length; triangle++) {
    const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
    const [ab, bc, ca] = [direction(a, b), direction(b, c), direction(c, a)];
    const degrees = (Math.min(angleAfter(ab, bc), angleAfter(bc, ca), angleAfter(ca, ab)) * 180) / Math.PI;
    angleBins[triangle] = Math.min(Math.floor(degrees / BIN_DEGREES + SLACK), BIN_COUNT - 1);
    histogram[angleBins[triangle]]++;
  }
  return { angleBins, histogram };
}
