// Figures on a coarse grid, so that they often cross, touch, overlap and form cusps; some are then nudged.

import fc from 'fast-check';
import {
  arcPath,
  circlePath,
  ellipsePath,
  linePath,
  type MeshInput,
  type MeshOptions,
  parsePath,
  type Path,
  splinePath,
  transformPath,
} from 'meshwright';

export interface PathCase {
  input: MeshInput;
  options: MeshOptions;
  /** For a second refinement, of the stored mesh. */
  again?: Pick<MeshOptions, 'minAngle' | 'maxEdgeLength' | 'maxSteinerPoints'>;
}

const GRID = 6;
/** Keeps a case quick where two curves run side by side. */
const BUDGET = 4000;

const coordinate = fc.integer({ min: 0, max: GRID });
const position = fc.tuple(coordinate, coordinate);
const radius = fc.constantFrom(1, 2, 3, 1.5, 2.5, 0.1, 0);
const angle = fc.constantFrom(0, 90, 180, 270, 45, 30, 10, 200);
const positions = (least: number, most: number): fc.Arbitrary<number[][]> =>
  fc.array(position, { minLength: least, maxLength: most });

const figure: fc.Arbitrary<Path> = fc.oneof(
  fc.tuple(position, radius, angle).map(([center, r, start]) => arcPath(center, r, start, start + 360)),
  fc.tuple(position, radius).map(([center, r]) => circlePath(center, r)),
  fc.tuple(position, radius, radius, angle).map(([center, a, b, rotation]) => ellipsePath(center, a, b, { rotation })),
  fc
    .tuple(position, radius, angle, angle, fc.boolean())
    .map(([at, r, from, to, closed]) => ({ ...arcPath(at, r, from, to), closed })),
  fc.tuple(positions(3, 5), fc.boolean()).map(([points, closed]) => ({ curves: [{ points: points.flat() }], closed })),
  fc.tuple(positions(3, 6), fc.boolean()).map(([points, closed]) => splinePath(points, { closed })),
  fc.tuple(positions(2, 4), fc.boolean()).map(([points, closed]) => linePath(points, { closed })),
  fc.tuple(position, position).map(([[x, y], [X, Y]]) => parsePath(`M${x} ${y}H${X}V${Y}H${x}Z`)[0]),
  // Two circles that touch from within, as one path with two cusps.
  fc.tuple(coordinate, coordinate, fc.constantFrom(0.5, 1, 1.8)).map(([x, y, r]) => {
    return parsePath(`M${x} ${y}a2 2 0 0 1 4 0h${2 * r - 4}a${r} ${r} 0 0 0 ${-2 * r} 0Z`)[0];
  }),
);

const nudge = fc.constantFrom(0, 0, 0, 0, 0, 0, 0.03, 1e-3, -1e-3, 1e-5, 1e-13);
const nudged = fc.tuple(figure, nudge, nudge).map(([path, x, y]) => transformPath(path, [1, 0, 0, 1, x, y]));

/** Where the grid is put: its turn in radians, the length of its step, and its origin in steps. */
const frame = fc.record({
  turn: fc.constantFrom(0, 0, 0.3, 2),
  step: fc.constantFrom(1, 1, 1e-6, 1e5),
  shift: fc.constantFrom(0, 0, 1000),
});

const optional = <Value>(...values: Value[]): fc.Arbitrary<Value | undefined> => fc.constantFrom(undefined, ...values);

const choices = fc.record({
  minAngle: optional(20, 28, 30, 34),
  bound: optional('maxArea', 'maxEdgeLength', 'size'),
  length: fc.constantFrom(1, 0.5, 0.2),
  maxTurn: optional(undefined, 45, 8),
  placement: optional(...(['circumcenter', 'off-center', 'optimal', 'frontal'] as const)),
  fillRule: optional('nonzero' as const),
  extra: optional(
    undefined,
    'convexHull',
    'conforming',
    'smooth',
    'tolerance',
    'simplify',
    'maxAngle',
    'keepSegments',
    'again',
  ),
});

export function pathCases(): fc.Arbitrary<PathCase> {
  const figures = fc.array(nudged, { minLength: 1, maxLength: 4 });
  return fc
    .tuple(figures, positions(0, 2), fc.boolean(), frame, choices)
    .map(([drawn, loose, asShapes, { turn, step, shift }, chosen]) => {
      const [cos, sin, origin] = [step * Math.cos(turn), step * Math.sin(turn), step * shift];
      const paths = drawn.map((path, i) => ({
        ...transformPath(path, [cos, sin, -sin, cos, origin, origin]),
        marker: i + 2,
      }));
      const points = loose.map(([x, y]) => [cos * x - sin * y + origin, sin * x + cos * y + origin]);
      const { bound, length, extra, ...plain } = chosen;
      const values: Record<string, unknown> = {
        tolerance: step / 200,
        simplify: step / 200,
        maxAngle: 100,
        keepSegments: 'boundary',
      };
      const options: MeshOptions = {
        ...plain,
        ...(bound && { [bound]: bound === 'maxArea' ? (length * step) ** 2 / 2 : length * step }),
        ...(extra && extra !== 'again' && { [extra]: values[extra] ?? true }),
        maxSteinerPoints: BUDGET,
      };
      return {
        input: asShapes ? { points, shapes: paths.map((path) => ({ paths: [path] })) } : { points, paths },
        options: JSON.parse(JSON.stringify(options)),
        ...(extra === 'again' && { again: { minAngle: 28, maxEdgeLength: step / 4, maxSteinerPoints: BUDGET } }),
      };
    });
}
