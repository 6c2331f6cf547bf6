import { faultsOfSixNodes } from '@meshwright/test-support/curves/judge-paths';
import { trials as drawings } from '@meshwright/test-support/trials/drawings';
import { faultsOfPathCase, trials } from '@meshwright/test-support/trials/paths';
import fc from 'fast-check';
import {
  arcPath,
  circlePath,
  createLocator,
  ellipsePath,
  fromMesh,
  insertPoint,
  linePath,
  mesh,
  parsePath,
  refineMesh,
  sixNodeMesh,
  statistics,
  toMesh,
  validate,
} from 'meshwright';
import { expect, test } from 'vitest';

const UNIT = circlePath([0, 0], 1);
const at = ({ points }, point) => [points[2 * point], points[2 * point + 1]];
const marked = (paths) => paths.map((path, i) => ({ ...path, marker: i + 2 }));
/** How far the points with this marker are from the unit circle. */
const errorsOf = (result, marker) =>
  [...result.pointMarkers.keys()]
    .filter((i) => result.pointMarkers[i] === marker)
    .map((i) => Math.abs(Math.hypot(...at(result, i)) - 1));

test.each([
  ['paths', trials.paths, 80],
  ['damaged drawings', drawings.drawings, 200],
])('generated %s pass the judge', (_, trial, numRuns) => {
  const holds = fc.property(
    trial.cases(),
    (testCase) => void expect(trial.judge(testCase, { reruns: false })).toEqual([]),
  );
  fc.assert(holds, { seed: 1, numRuns });
});

test.each([
  { minAngle: 30, maxArea: 0.002 },
  { minAngle: 36, maxEdgeLength: 0.1 },
  { maxArea: 0.002 },
  { size: 0.05 },
  { maxAngle: 90, maxEdgeLength: 0.1 },
])('corners and midsides lie on a circle, as a hole, an outline and a border, with %o', (options) => {
  const frame = linePath([-2, -2, 2, -2, 2, 2, -2, 2], { closed: true });
  const circle = { ...UNIT, marker: 5 };
  for (const input of [
    { paths: [frame, circle] },
    { paths: [circle] },
    { shapes: [{ paths: [frame] }, { paths: [circle] }] },
  ]) {
    const result = mesh(input, options);
    expect(result.report).toMatchObject({ met: true, warnings: [] });
    const errors = errorsOf(sixNodeMesh(refineMesh(result, { maxEdgeLength: 0.04 })), 5);
    expect(errors.length).toBeGreaterThan(300);
    expect(Math.max(...errors)).toBeLessThan(1e-14);
  }
});

test('a path without curves gives the mesh of the ring', () => {
  const rings = [
    [0, 0, 10, 0, 10, 6, 0, 6],
    [2, 2, 4, 2, 3, 4],
  ];
  const paths = parsePath('M0 0H10V6H0Z M2 2H4L3 4Z');
  for (const options of [{}, { minAngle: 30 }, { size: 1 }]) {
    expect(mesh({ paths }, options)).toEqual(mesh({ rings }, options));
  }
});

test('a point and a seed between a chord and its arc are inside', () => {
  const [point, seed] = [0.2, 2.2].map((angle) => [0.9999 * Math.cos(angle), 0.9999 * Math.sin(angle)]);
  const result = mesh({ paths: [UNIT], points: [point], regions: [{ point: seed, label: 7 }] });
  expect([new Set(result.labels), result.triangles.includes(0)]).toEqual([new Set([7]), true]);
});

test.each([0.5, 0.9, 0.98])(
  'a disk of radius %s that touches its hole from within never overlaps the plate',
  (radius) => {
    const paths = marked([circlePath([0, 0], 1.2), UNIT, circlePath([0.6 * (1 - radius), 0.8 * (1 - radius)], radius)]);
    const input = { paths, regions: [{ point: [0, 0], maxArea: 2e-4 }] };
    expect(faultsOfPathCase({ input, options: {} })).toEqual([]);
  },
);

test('the convex hull leaves a curve along its tangent', () => {
  const result = mesh(
    { paths: [{ ...arcPath([0, 0], 1, 20, 340), marker: 5 }], points: [3, 0.4] },
    { convexHull: true, maxEdgeLength: 0.03 },
  );
  const reach = Math.hypot(3, 0.4);
  expect(statistics(result).area).toBeCloseTo(Math.PI - Math.acos(1 / reach) + Math.sqrt(reach ** 2 - 1), 2);
  expect(Math.max(...errorsOf(result, 5))).toBeLessThan(1e-14);
});

test('a tolerance joins what nearly touches a curve from outside', () => {
  for (let angle = 0.05; angle < 1; angle += 0.1) {
    const center = [1.509 * Math.cos(angle), 1.509 * Math.sin(angle)];
    const { segments } = mesh({ paths: [UNIT, circlePath(center, 0.5)] }, { tolerance: 0.01 });
    expect(new Set(segments).size).toBeLessThan(segments.length / 2);
  }
});

test('points on curves take their heights from the points that have some', () => {
  const points = [
    [-2, -2],
    [2, -2],
    [2, 2],
    [-2, 2],
  ].map(([x, y]) => [x, y, x + 2 * y]);
  const locator = createLocator(mesh({ points, paths: [UNIT] }, { size: 0.2 }));
  expect(locator.interpolate(0.3, 0.8)[0]).toBeCloseTo(1.9, 12);
});

test('a thin ring keeps its midsides on the curves, by bending inner edges', () => {
  const result = mesh({
    paths: [{ ...UNIT, marker: 5 }, arcPath([0, 0], 1.1, 11, 371)],
    points: [1.005 * Math.cos(0.1), 1.005 * Math.sin(0.1)],
  });
  const quadratic = sixNodeMesh(result);
  expect([faultsOfSixNodes(result), quadratic.warnings]).toEqual([[], []]);
  expect(Math.max(...errorsOf(quadratic, 5))).toBeLessThan(1e-14);
});

test("in a cusp's tip a midside stays short of the curve, and a warning says where", () => {
  const result = mesh({ paths: parsePath('M0 0H1V1A1 1 0 0 0 0 0Z') }, { minAngle: 25 });
  expect(faultsOfSixNodes(result)).toEqual([]);
  expect(sixNodeMesh(result).warnings).toMatchObject([
    { code: 'flattened-side', where: [expect.anything(), expect.anything()] },
  ]);
});

test.each([{ conforming: true }, { maxAngle: 90 }, { minAngle: 30 }, { size: 0.2 }])(
  'refinement ends at a cusp, with %o',
  (options) => {
    const { report } = mesh({ paths: [UNIT, circlePath([0.06, 0.08], 0.9)] }, { ...options, maxSteinerPoints: 1000 });
    expect(report.unmet).toMatchObject({ budget: 0, precision: 0, notConverging: 0 });
  },
);

test('a curve does not break a break line of the heights', () => {
  const points = [
    [-2, 0, 9],
    [2, 0, 5],
    [0, 1.5, 0],
    [0, -1.5, 0],
  ];
  const locator = createLocator(mesh({ points, segments: [0, 1], paths: [circlePath([0, 0.1], 0.7)] }));
  expect(locator.interpolate(0.5, 0)[0]).toBeCloseTo(6.5, 12);
});

test('a point between a chord and its curve leaves the bounds met, and is reported', () => {
  const coarse = mesh({ paths: parsePath('M-2 -2H2V2H-2Z').concat(UNIT) }, { maxTurn: 45 });
  const triangulation = fromMesh(coarse);
  insertPoint(triangulation, 0.96 * Math.cos(0.4), 0.96 * Math.sin(0.4));
  const result = refineMesh(toMesh(triangulation), { maxEdgeLength: 0.05 });
  expect(validate(result)).toEqual([]);
  expect(result.report).toMatchObject({ met: true, warnings: [{ code: 'off-curve' }] });
});

test('the hull finds its tangents from a point that is barely outside a curve', () => {
  const point = [Math.cos(0.3), Math.sin(0.3)].map((value) => value * (1 + 1e-6));
  const { report } = mesh({ paths: [UNIT], points: [point] }, { convexHull: true, minAngle: 28 });
  expect(report.warnings.map(({ code }) => code)).not.toContain('off-curve');
});

test.each([{}, { maxTurn: 45 }, { size: 0.3 }])(
  'a corner of curves is as sharp as their tangents, with %j',
  (options) => {
    for (const corner of [5, 12, 20, 29, 32, 35, 38, 42]) {
      const radians = (corner * Math.PI) / 180;
      const paths = parsePath(`M 0 0 H ${2 * Math.sin(radians)} A 1 1 0 0 1 0 0 Z`);
      const result = mesh({ paths }, { minAngle: 30, ...options });
      const asked = radians - Math.PI / 180;
      expect(result.report.met).toBe(corner > 30);
      expect((statistics(result).minAngle * Math.PI) / 180).toBeGreaterThan(
        Math.atan(Math.sin(asked) / (2 - Math.cos(asked))),
      );
    }
  },
);

test('the hull finds a tangent just beyond a hairpin', () => {
  expect(
    faultsOfPathCase({
      input: {
        points: [],
        paths: [
          {
            curves: [
              {
                points: [
                  1, 2.166666666666667, 1, 2.3333333333333335, 1, 1.6666666666666667, 1.1666666666666665,
                  1.1666666666666667,
                ],
              },
              {
                points: [
                  1.1666666666666665, 1.1666666666666667, 1.3333333333333333, 0.6666666666666667, 1.6666666666666665,
                  0.33333333333333337, 1.5, 0.16666666666666669,
                ],
              },
              { points: [1.5, 0.16666666666666669, 1.3333333333333335, 0, 0.6666666666666667, 0, 0.5, 0] },
              { points: [0.5, 0, 0.3333333333333333, 0, 0.6666666666666667, 0, 0.8333333333333334, 0.5] },
              { points: [0.8333333333333333, 0.5, 1, 1, 1, 2, 1, 2.166666666666667] },
            ],
            closed: true,
            marker: 2,
          },
        ],
      },
      options: { size: 1, convexHull: true, maxSteinerPoints: 4000 },
    }),
  ).toEqual([]);
});

test('the hull finds its tangent past a corner that is barely inside a curve', () => {
  const paths = marked([...parsePath('M 2.00001 0 h 1 v 1 h -1 Z'), ellipsePath([5, 0], 3, 3, { rotation: 10 })]);
  expect(faultsOfPathCase({ input: { paths }, options: { minAngle: 20, convexHull: true } })).toEqual([]);
});
