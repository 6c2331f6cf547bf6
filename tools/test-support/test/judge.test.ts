// The judge is only worth its verdicts if it notices each kind of damage.

import { faultsOf, kindOf, ringSegments, square } from '@meshwright/test-support';
import { mesh } from 'meshwright';
import { expect, test } from 'vitest';

const points = [...square(8), ...square(2, 1, 1), [5, 1.5], [6.5, 7]];
const input = {
  points,
  segments: [...ringSegments(4), ...ringSegments(4, 4), 8, 9],
  holes: [[2, 2.2]],
  regions: [{ point: [7, 1.1], label: 3 }],
  attributes: points.map(([x]) => x),
  segmentMarkers: [5, 5, 5, 5, 0, 0, 0, 0, 6],
};
const options = { minAngle: 25, maxArea: 1.1 };
const kindsOf = (...args) => faultsOf(...args).map(kindOf);

test('a right mesh has no faults', () => {
  expect(faultsOf(input, options, mesh(input, options))).toEqual([]);
});

test.each([
  ['orientation', ({ triangles }) => triangles.subarray(0, 3).reverse()],
  ['moved-point', ({ points }) => (points[0] -= 1e-15)],
  ['label', ({ labels }) => (labels[4] = 0)],
  ['changed-attribute', ({ attributes }) => (attributes[1] += 1e-14)],
  ['nonlinear-attribute', ({ attributes }) => (attributes[12] += 1e-6)],
  ['point-marker', ({ pointMarkers }) => (pointMarkers[0] = 1)],
  ['segment-marker', ({ segmentMarkers }) => segmentMarkers.fill(1)],
  ['wrong-source', ({ segmentSources }) => segmentSources.fill(0)],
  ['added-segment', ({ segmentSources }) => (segmentSources[0] = -1)],
  ['reversed-segment', ({ segments }) => segments.subarray(0, 2).reverse()],
  ['report-steiner-points', ({ report }) => report.steinerPoints++],
  ['report-met', ({ report }) => (report.met = false)],
  ['falsely-unmet', ({ report }) => report.unmetTriangles.push(0)],
])('notices damage: %s', (kind, damage) => {
  const result = mesh(input, options);
  damage(result);
  expect(kindsOf(input, options, result)).toContain(kind);
});

test.each([
  ['area', { holes: [] }, {}],
  ['outside', { holes: [] }, {}],
  ['lost-segment', { segments: input.segments.slice(0, -2), segmentMarkers: undefined }, {}],
  ['unreported-angle', {}, { minAngle: 5 }],
  ['unreported-area', {}, { maxArea: 2 }],
])('notices the answer to another question: %s', (kind, otherInput, otherOptions) => {
  const result = mesh({ ...input, ...otherInput }, { ...options, ...otherOptions });
  expect(kindsOf(input, options, result)).toContain(kind);
});

test.each([
  ['over-budget', {}, { maxSteinerPoints: 5 }],
  ['kept-segment-split', {}, { keepSegments: 'boundary' }],
  ['unreported-edge-length', {}, { maxEdgeLength: 1 }],
  ['unreported-area', { regions: [{ ...input.regions[0], maxArea: 0.3 }] }, {}],
  ['silent-hole', { holes: [...input.holes, [20, 20]] }, {}],
])('notices an ignored demand: %s', (kind, moreInput, moreOptions) => {
  expect(kindsOf({ ...input, ...moreInput }, { ...options, ...moreOptions }, mesh(input, options))).toContain(kind);
});

test('notices the wrong fill rule', () => {
  const nested = { rings: [square(8), square(2, 1, 1)] };
  expect(kindsOf(nested, { fillRule: 'nonzero' }, mesh(nested))).toContain('area');
  expect(kindsOf(nested, {}, mesh(nested, { fillRule: 'nonzero' }))).toContain('outside');
});

test('notices a mesh that is not conforming', () => {
  const flat = { rings: [[0, 0, 8, 0, 4, 1]] };
  expect(kindsOf(flat, { conforming: true }, mesh(flat))).toEqual(['unreported-circumcenter']);
});
