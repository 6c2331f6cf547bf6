import { distance, pointOn } from '@meshwright/test-support/curves/true-curves';
import {
  arcPath,
  circlePath,
  ellipsePath,
  joinPaths,
  linePath,
  parsePath,
  splinePath,
  splineThroughPath,
  transformPath,
} from '@meshwright/curves';
import { describe, expect, test } from 'vitest';

const samplesOf = ({ curves }) => curves.flatMap((curve) => [0, 0.2, 0.5, 0.9, 1].map((t) => pointOn(curve, t)));
const worst = (path, error) => Math.max(...samplesOf(path).map((point) => Math.abs(error(point))));

describe('arcs', () => {
  test('a circle is exact, closed, and on the axes at its quarters', () => {
    const circle = circlePath([2, 3], 5);
    expect(worst(circle, (point) => distance(point, [2, 3]) - 5)).toBeLessThan(1e-14);
    expect(circle.closed).toBe(true);
    expect(circle.curves.map(({ points }) => points.slice(4))).toEqual([
      [2, 8],
      [-3, 3],
      [2, -2],
      [7, 3],
    ]);
  });

  test('an arc runs from its first angle to its second', () => {
    const samples = samplesOf(arcPath([0, 0], 1, 100, -30));
    const angles = samples.map(([x, y]) => (Math.atan2(y, x) * 180) / Math.PI);
    expect([angles[0], angles.at(-1)]).toEqual([expect.closeTo(100, 12), expect.closeTo(-30, 12)]);
    expect(angles.every((angle, i) => i === 0 || angle <= angles[i - 1] + 1e-12)).toBe(true);
  });

  test('a turned ellipse meets its equation', () => {
    const ellipse = ellipsePath([1, 1], 3, 2, { rotation: 45 });
    const error = ([x, y]) => Math.hypot((x + y - 2) / 3, (y - x) / 2) / Math.SQRT2 - 1;
    expect(worst(ellipse, error)).toBeLessThan(1e-14);
  });
});

describe('splines', () => {
  /** Cox and de Boor's recursion. */
  function basis(knots, i, degree, u) {
    if (degree === 0) return +(knots[i] <= u && u < knots[i + 1]);
    const rise = (k) => (knots[k + degree] > knots[k] ? (u - knots[k]) / (knots[k + degree] - knots[k]) : 0);
    return rise(i) * basis(knots, i, degree - 1, u) + (1 - rise(i + 1)) * basis(knots, i + 1, degree - 1, u);
  }

  test.each([1, 2, 3, 4, 5])(
    'a B-spline of degree %i with uneven, unclamped knots agrees with its definition',
    (degree) => {
      const controls = Array.from({ length: 9 }, (_, i) => [i + Math.sin(5 * i), Math.cos(3 * i)]);
      const knots = Array.from({ length: 10 + degree }, (_, i) => i + 0.4 * Math.sin(7 * i));
      const { curves } = splinePath(controls, { degree, knots });
      expect(curves).toHaveLength(9 - degree);
      curves.forEach((curve, span) => {
        const u = 0.7 * knots[degree + span] + 0.3 * knots[degree + span + 1];
        const expected = [0, 1].map((k) =>
          controls.reduce((sum, at, i) => sum + at[k] * basis(knots, i, degree, u), 0),
        );
        expect(distance(pointOn(curve, 0.3), expected)).toBeLessThan(1e-13);
      });
    },
  );

  test('a NURBS with a single inner knot holds a half circle', () => {
    const half = splinePath([1, 0, 1, 1, -1, 1, -1, 0], {
      degree: 2,
      knots: [0, 0, 0, 1, 2, 2, 2],
      weights: [2, 1, 1, 2],
    });
    expect(worst(half, (point) => Math.hypot(...point) - 1)).toBeLessThan(1e-15);
  });

  test.each([false, true])('a fitted spline passes its points with continuous curvature (closed: %s)', (closed) => {
    const stops = [
      [0, 0],
      [1, 2],
      [5, 3],
      [6, 0],
      [3, -1],
    ];
    const { curves } = splineThroughPath(stops, { closed });
    expect(curves.map(({ points }) => points.slice(0, 2))).toEqual(stops.slice(0, curves.length));
    const curvature = ([x0, y0, x1, y1, x2, y2]) =>
      ((x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1)) / Math.hypot(x1 - x0, y1 - y0) ** 3;
    for (let i = closed ? 0 : 1; i < curves.length; i++) {
      const before = curves.at(i - 1).points;
      expect(curvature(curves[i].points)).toBeCloseTo(-curvature([6, 7, 4, 5, 2, 3].map((k) => before[k])), 12);
    }
  });

  test('a closed spline comes back to its start', () => {
    const samples = samplesOf(splinePath([0, 0, 4, 0, 4, 3, 0, 3], { closed: true }));
    expect(distance(samples[0], samples.at(-1))).toBeLessThan(1e-15);
  });
});

describe('parsePath', () => {
  test.each([
    ['m1 1 2 0v2h-2z', 'M1 1L3 1L3 3L1 3Z'],
    ['M0,0L.5.5-1e1-2', 'M 0 0 L 0.5 0.5 L -10 -2'],
    ['M0 0c0 1 1 1 1 0s1-1 1 0', 'M0 0C0 1 1 1 1 0C1 -1 2 -1 2 0'],
    ['M0 0Q1 1 2 0t2 0T6 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
    ['M0 0L1 0S2 1 3 0', 'M0 0L1 0C1 0 2 1 3 0'],
    ['M0 0a1 1 0 011 1', 'M0 0A1 1 0 0 1 1 1'],
    ['M0 0H1V1Zl-1 0', 'M0 0H1V1Z M0 0H-1'],
    ['M0 0A0 1 0 0 1 2 0A1 1 0 0 1 2 0', 'M0 0H2'],
    [' ', 'M1 1'],
  ])('reads %s as %s', (short, long) => expect(parsePath(short)).toEqual(parsePath(long)));

  test.each([
    ['0 1', [0, 1], 1],
    ['0 0', [1, 0], 1],
    ['1 1', [1, 0], 3],
    ['1 0', [0, 1], 3],
  ])('the flags %s choose their arc', (flags, center, quarters) => {
    const [path] = parsePath(`M0 0A1 1 0 ${flags} 1 1`);
    expect(path.curves).toHaveLength(quarters);
    expect(worst(path, (point) => distance(point, center) - 1)).toBeLessThan(1e-15);
  });

  test('radii that are too small grow, and a diameter is not spoiled by rounding', () => {
    expect(worst(parsePath('M0 0A1 .5 90 0 0 0 8')[0], ([x, y]) => Math.hypot(x / 2, y / 4 - 1) - 1)).toBeLessThan(
      1e-15,
    );
    const [half] = parsePath('M2.999 0A1 1 0 0 0 4.999 0');
    expect(worst(half, (point) => distance(point, [3.999, 0]) - 1)).toBeLessThan(1e-14);
  });

  test('relative steps that add up to nothing close the path', () => {
    expect(parsePath('m0 0l.1 1 .2 0 -.3 -1z')[0].curves.at(-1).points.slice(2)).toEqual([0, 0]);
  });

  test.each([
    ['L1 1', /character 1, where it needs the command M/],
    ['M0 0L1', /ends at character 7, where it needs a number/],
    ['M0 0X', /"X" at character 5/],
    ['M0 0H1Z1', /a command letter/],
    ['M0 0A1 1 0 2 0 1 1', /flag/],
    ['M0 1e99', /within/],
    [5, /must be a string/],
  ])('refuses %s', (data, message) => expect(() => parsePath(data)).toThrow(message));
});

test('joinPaths bridges gaps and keeps markers; transformPath leaves its input alone', () => {
  const joined = joinPaths([{ ...linePath([0, 0, 1, 0]), marker: 5 }, arcPath([0, 0], 2, 0, 90)], { closed: true });
  expect(joined.curves[1].points).toEqual([1, 0, 2, 0]);
  expect(joined.markers).toEqual([5, 0, 0]);
  expect(transformPath(joined, [0, 1, 1, 0, 10, 0]).curves[1].points).toEqual([10, 1, 10, 2]);
  expect(joined.curves[1].points).toEqual([1, 0, 2, 0]);
});

test.each([
  [() => circlePath([0], 1), /center/],
  [() => circlePath([0, 0], -1), /radius is -1/],
  [() => arcPath([0, 0], 1, 0), /endAngle is undefined/],
  [() => ellipsePath([0, 0], 1, 1, { angle: 1 }), /Unknown option "angle"/],
  [() => splinePath([0, 0, 1, 1], { degree: 2 }), /degree is 2/],
  [() => splinePath([0, 0, 1, 1], { knots: [0, 1, 0, 1] }), /knots\[2\]/],
  [() => splinePath([0, 0, 1, 1], { weights: [1, 0] }), /weights\[1\]/],
  [() => transformPath(circlePath([0, 0], 1), [1, 0, 0, 1]), /matrix has 4/],
])('a builder names what is wrong: %#', (build, message) => expect(build).toThrow(message));
