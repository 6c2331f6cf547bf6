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
