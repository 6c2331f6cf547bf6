import { faultsOf, square, uniformPoints } from '@meshwright/test-support';
import { faultsOfParts, trials } from '@meshwright/test-support/trials/parts';
import fc from 'fast-check';
import { mesh, type MeshInput, parsePath, statistics, validate } from 'meshwright';
import { describe, expect, test } from 'vitest';
import type { PartOptions } from 'meshwright/parallel';
import { centroidAt, inParts, pointAt, SQUARE } from './helpers.js';

test('hard inputs keep every promise of mesh()', () => {
  fc.assert(
    fc.property(trials.parts.cases(), (testCase) => void expect(faultsOfParts(testCase)).toEqual([])),
    { seed: 1, numRuns: 40, endOnFailure: true },
  );
});

describe.each<[string, MeshInput, PartOptions]>([
  ['an area bound', SQUARE, { minAngle: 30, maxArea: 1e-4 }],
  ['a high angle', SQUARE, { minAngle: 35, maxArea: 1e-4 }],
  ['a length bound', SQUARE, { minAngle: 28, maxEdgeLength: 0.016 }],
  ['a conforming mesh', SQUARE, { minAngle: 25, maxArea: 1e-4, conforming: true }],
  ['a size', SQUARE, { size: 0.012 }],
  ['sizes', { ...SQUARE, sizes: [{ polygon: [square(0.1, 0.7, 0.2)], size: 0.0015 }] }, { size: 0.05 }],
  ['angles alone', { points: uniformPoints(2000) }, { minAngle: 30 }],
])('with %s', (_, input, options) => {
  test('the joined mesh is sound, hardly larger, and from parts of equal work', () => {
    const whole = mesh(input, options);
    const { joined, meshes } = inParts(input, { ...options, parts: 3 });
    expect(faultsOf(input, options, joined)).toEqual([]);
    expect(joined.report.met).toBe(whole.report.met);
    expect(joined.labels.length / whole.labels.length).toBeLessThan(1.03);
    expect(statistics(joined).meanAreaLengthRatio).toBeGreaterThan(statistics(whole).meanAreaLengthRatio - 0.01);
    expect(meshes).toHaveLength(3);
    for (const { labels } of meshes) expect((3 * labels.length) / joined.labels.length).toBeLessThan(1.15);
  });
});

test('no row of points is left where a cut was', () => {
  const { cutting, joined } = inParts(SQUARE, { minAngle: 30, maxArea: 1e-4, parts: 2 });
  const places = new Set(Array.from(joined.pointMarkers, (_, point) => String(pointAt(joined, point))));
  const border = mesh(cutting.parts[0].input);
  const onCut = Array.from(border.pointMarkers, (_, point) => pointAt(border, point)).filter((p) =>
    p.every((v) => v % 1),
  );
  expect(onCut.length).toBeGreaterThan(50);
  expect(onCut.filter((place) => places.has(String(place))).length).toBeLessThan(onCut.length / 10);
});

test('the same number of parts gives the same mesh, and joining changes no part', () => {
  const run = () => inParts(SQUARE, { size: 0.03, parts: 5 });
  const { cutting, meshes, joined } = run();
  expect(meshes).toHaveLength(5);
  expect(run().joined).toEqual(joined);
  expect(meshes).toEqual(cutting.parts.map((part) => mesh(part.input, part.options)));
});

test('labels, names and the limits of regions that share a label carry through', () => {
  const input = {
    polygons: [[square(1)], [square(1, 1, 0)]],
    polygonLabels: [7, 8],
    regions: [{ polygon: [square(0.8, 0.6, 0.1)], maxArea: 2e-4 }],
    labelNames: { 7: 'steel', 8: 'air' },
    markerNames: { 2: 'wall' },
  };
  const { joined } = inParts(input, { minAngle: 30, maxArea: 2e-3, parts: 4 });
  expect(validate(joined)).toEqual([]);
  expect([joined.labelNames, joined.markerNames]).toEqual([input.labelNames, input.markerNames]);
  joined.labels.forEach((label, triangle) => {
    const [x, y] = centroidAt(joined, triangle);
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(joined, joined.triangles[3 * triangle + corner]));
    const area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    expect(label).toBe(x < 1 ? 7 : 8);
    expect(area).toBeLessThanOrEqual(Math.abs(x - 1) < 0.4 && Math.abs(y - 0.5) < 0.4 ? 2e-4 : 2e-3);
  });
});

test('heights stay on the surface of the input', () => {
  const pyramid = { rings: [square(2, -1, -1).map(([x, y]) => [x, y, 0])], points: [[0, 0, 1]] };
  const { joined } = inParts(pyramid, { size: 0.05, parts: 4 });
  joined.attributes.forEach((height, point) => {
    expect(height).toBeCloseTo(1 - Math.max(...pointAt(joined, point).map(Math.abs)), 12);
  });
});

test('points stay on their curves, which the mesh still carries', () => {
  const paths = parsePath('M-2 0A2 2 0 0 0 2 0A2 2 0 0 0 -2 0Z M-1 0A1 1 0 0 0 1 0A1 1 0 0 0 -1 0Z');
  const { joined } = inParts({ paths }, { size: 0.04, parts: 4 });
  expect([validate(joined), joined.report.met]).toEqual([[], true]);
  expect(joined.labels.length / mesh({ paths }, { size: 0.04 }).labels.length).toBeLessThan(1.03);
  expect(joined.segmentCurves?.every((curve) => joined.curves?.[curve])).toBe(true);
  for (const end of joined.segments) {
    const radius = Math.hypot(...pointAt(joined, end));
    expect(radius).toBeCloseTo(Math.round(radius), 12);
  }
});

test('what only the guide needed at a cusp is not graded from', () => {
  const paths = parsePath('M0 0A1 1 0 0 0 1 -1L4 -1L4 1L1 1A1 1 0 0 0 0 0Z');
  const { joined } = inParts({ paths }, { size: 0.05, parts: 3 });
  expect(validate(joined)).toEqual([]);
  expect(joined.labels.length / mesh({ paths }, { size: 0.05 }).labels.length).toBeLessThan(1.03);
});

test('cleaning is done once, and reported', () => {
  const input = { ...SQUARE, points: [0.5, 0.5, 0.5001, 0.5] };
  const options = { tolerance: 0.001, minAngle: 30, maxArea: 1e-3 };
  const [whole, { joined }] = [mesh(input, options), inParts(input, { ...options, parts: 2 })];
  expect([joined.representatives, joined.report.cleaning]).toEqual([whole.representatives, whole.report.cleaning]);
});

test('islands that need no cut are joined too', () => {
  const input = { rings: [square(), square(1, 5, 0)] };
  const options = { minAngle: 30, maxArea: 0.1 };
  const { joined, meshes } = inParts(input, { ...options, parts: 2 });
  expect(joined.labels.length).toBe(meshes[0].labels.length + meshes[1].labels.length);
  expect(faultsOf(input, options, joined)).toEqual([]);
});

test.each([100, 3500, 3900])('a budget of %i points holds for the whole', (maxSteinerPoints) => {
  const { joined } = inParts(SQUARE, { minAngle: 30, maxArea: 2e-4, maxSteinerPoints, parts: 4 });
  expect(joined.report.steinerPoints).toBeLessThanOrEqual(maxSteinerPoints);
  expect(faultsOf(SQUARE, { minAngle: 30, maxArea: 2e-4, maxSteinerPoints }, joined)).toEqual([]);
});

test('a domain whose slivers a part would lose is left whole, with a warning', () => {
  const points = [
    [-2.0416576435914484, -8.817979023924053],
    [-1.118536054791071, -6.786263853854523],
    [-2.3727974519987973, -9.546790678117334],
    [-0.8206952215308299, -6.130740522429283],
    [-1.930661059767755, -8.573684614697257],
    [-3.12143998544343, -8.085206825881137],
  ];
  const input = { points };
  const options = { maxArea: 0.005, keepSegments: 'all' } as const;
  const { joined } = inParts(input, { ...options, parts: 2 });
  expect(joined.triangles).toEqual(mesh(input, options).triangles);
  expect(joined.report.warnings.map(({ code }) => code)).toEqual(['not-cut']);
});

test('a part does not lead its border through a twin of its corner', () => {
  expect(
    faultsOfParts({
      input: {
        points: [
          [-8.064925609557768, 1.7195856804181857],
          [-8.06492560955777, 1.7195856804181857],
          [-8.064925609557768, 1.7195856804181857],
          [-7.46076037778939, 0.5219411702557325],
          [-7.46076037778939, 0.5219411702557325],
          [-0, 0],
          [-0.27919597362000587, 7.995126616152766],
          [-8.274322589772773, 7.7159306425327605],
          [-7.995126616152766, -0.27919597362000587],
        ],
        segments: [1, 3, 5, 6, 6, 7, 7, 8, 8, 5],
      },
      options: {},
      parts: 2,
      triangles: 100,
      bound: 'size',
    }),
  ).toEqual([]);
  expect(
    faultsOfParts({
      input: {
        points: [
          0.5454502221438909, 8.847672138956554, -1.0822425042537518, 6.318110835403662, 1.100511844615374,
          8.71796217160883, -1.6750560800842833, 6.907211306531462, 0, 0, 8, 0, 8, 8, 0, 8,
        ],
        segments: [0, 1, 2, 3, 4, 5, 5, 6, 6, 7, 7, 4],
        attributes: [
          0.5454502221438909, 8.847672138956554, -0.6117855680558306, -1.0822425042537518, 6.318110835403662,
          -0.5428808992333808, 1.100511844615374, 8.71796217160883, -0.9629936255836185, -1.6750560800842833,
          6.907211306531462, 0.06499178544327226, 0, 0, 0.36613843126363665, 8, 0, -0.8506867988946182, 8, 8,
          -0.9902659889151314, 0, 8, -0.8506867988944801,
        ],
      },
      options: { convexHull: true },
      parts: 2,
      triangles: 100,
      bound: 'size',
    }),
  ).toEqual([]);
});

test('no cut runs between a curve and its chord', () => {
  expect(
    faultsOfParts({
      input: {
        points: [],
        paths: [
          {
            curves: [
              {
                points: [
                  4.969615506024416, 4.347296355333861, 4.70914323952402, 5.824507984852173, 2.7395277334996044,
                  5.477211629518312,
                ],
                weights: [1, 0.7071067811865475, 1],
              },
              {
                points: [
                  2.7395277334996044, 5.477211629518312, 0.7699122274751886, 5.129915274184452, 1.030384493975584,
                  3.6527036446661394,
                ],
                weights: [1, 0.7071067811865475, 1],
              },
              {
                points: [
                  1.030384493975584, 3.6527036446661394, 1.2908567604759795, 2.175492015147827, 3.2604722665003956,
                  2.5227883704816882,
                ],
                weights: [1, 0.7071067811865475, 1],
              },
              {
                points: [
                  3.2604722665003956, 2.5227883704816882, 5.230087772524811, 2.8700847258155484, 4.969615506024416,
                  4.347296355333861,
                ],
                weights: [1, 0.7071067811865475, 1],
              },
            ],
            closed: true,
            marker: 2,
          },
          { curves: [{ points: [5, 3, 0, 0, 0, 6] }], closed: true, marker: 3 },
          {
            curves: [
              { points: [7, 6, 7, 8, 5, 8], weights: [1, 0.7071067811865475, 1] },
              { points: [5, 8, 3, 8, 3, 6], weights: [1, 0.7071067811865475, 1] },
              { points: [3, 6, 3, 4, 5, 4], weights: [1, 0.7071067811865475, 1] },
            ],
            closed: false,
            marker: 4,
          },
        ],
      },
      options: { maxTurn: 45, size: 0.2, keepSegments: 'boundary', maxSteinerPoints: 4000 },
      parts: 3,
      triangles: 100,
      bound: 'maxArea',
    }),
  ).toEqual([]);
});
