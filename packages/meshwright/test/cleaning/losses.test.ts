import { positionsOf } from '@meshwright/test-support';
import { mesh } from 'meshwright';
import { describe, expect, test } from 'vitest';
import { areasOf, box, cleaned, codesOf, lines, warningOf } from './helpers.js';

const tolerance = 0.1;
const field = box(0, 0, 4, 4);

describe('what vanishes is named, with its place', () => {
  const [sliver, speck] = [box(1, 1, 3, 1.04), box(1, 1, 1.04, 1.04)];
  test.each([
    ['polygon-vanished', 'polygons[1]', { polygons: [[field], [sliver]] }],
    ['polygon-vanished', 'polygons[1]', { polygons: [[field], [box(1, 1, 3, 3), box(1.03, 1.03, 2.97, 2.97)]] }],
    ['polygon-vanished', 'rings[1]', { rings: [field, speck] }],
    ['hole-vanished', 'polygons[0][1]', { polygons: [[field, sliver]] }],
    ['region-vanished', 'regions[0]', { rings: [field], regions: [{ polygon: [speck], label: 1 }] }],
    ['line-vanished', 'segment 0', { rings: [field], ...lines(speck) }],
    ['line-vanished', 'segment 0', { rings: [field], points: sliver, segments: [0, 1, 1, 2, 2, 3, 3, 0] }],
    ['merged-point', 'point 1 to 0', { rings: [field], points: [1.05, 1, 1, 1] }],
  ])('%s: %s', (code, name, input) => {
    const graph = cleaned(input, { tolerance });
    expect(graph.warnings).toEqual([{ code, message: expect.stringContaining(name), where: [[1, 1]] }]);
    expect(Object.values(areasOf(mesh(graph))).reduce((sum, area) => sum + area)).toBeCloseTo(16, 9);
  });

  test('a short segment of a longer line, and a ring that never had an area, are no loss', () => {
    const input = { rings: [field, positionsOf([1, 3, 2, 3, 3, 3])], ...lines(positionsOf([1, 1, 1.01, 1, 3, 1])) };
    expect(cleaned(input, { tolerance }).warnings).toEqual([]);
  });

  test('a region far outside the domain is no loss', () => {
    const regions = [{ polygon: [box(9, 9, 9.01, 9.01)], label: 1 }];
    expect(cleaned({ rings: [field], regions }, { tolerance }).warnings).toEqual([]);
  });

  test('equal points that differ in height', () => {
    const graph = cleaned(
      {
        points: [
          [1, 1, 5],
          [3, 1, 0],
          [2, 3, 0],
          [1, 1, 6],
        ],
      },
      { tolerance },
    );
    expect(warningOf(graph, 'conflicting-attributes').where).toEqual([[1, 1]]);
  });
});

describe('a tolerance that swallows the domain', () => {
  const specks = [0, 50, 99].map((x) => box(x, x % 2, x + 0.1, (x % 2) + 0.1));
  test.each([
    { rings: [field] },
    { points: field },
    { rings: [field], regions: [{ polygon: [box(-50, -50, 50, 50)], label: 1 }], points: [30, 0, 0, 30] },
    { rings: [box(0, 0, 100, 1)] },
    { rings: specks.map((ring, i) => ring.map(([x, y]) => [x, y + 40 * (i % 2)])) },
    lines(...specks.map((ring, i) => [...ring, ring[0]].map(([x, y]) => [x, y + 40 * (i % 2)]))),
  ])('gives a warning and an empty mesh: %#', (input) => {
    const result = mesh(input, { tolerance: 10 });
    expect(codesOf(result.report)).toContain('tolerance-too-large');
    expect(result.triangles).toHaveLength(0);
  });
});

test('a domain that shrinks to a point on the border of a region gives an empty mesh, also when simplified', () => {
  const input = { rings: [box(2, 0, 2.01, 0.01)], regions: [{ polygon: [field], label: 1 }] };
  expect(mesh(cleaned(input, { tolerance, simplify: 1 })).triangles).toHaveLength(0);
});

describe('a point that a segment passes over', () => {
  const wall = { rings: [field], points: [2, 0, 2, 4, 2.08, 2], segments: [0, 1] };

  test('a hole point stays in its hole', () => {
    const graph = cleaned({ ...wall, holes: [[2.02, 2]] }, { tolerance });
    expect(warningOf(graph, 'hole-changed-sides').where).toEqual([[2.02, 2]]);
    expect(areasOf(mesh(graph))[0]).toBeCloseTo(8.16, 9);
  });

  test('a region point keeps its area', () => {
    const graph = cleaned({ ...wall, regions: [{ point: [2.02, 2], label: 3 }] }, { tolerance });
    expect(warningOf(graph, 'region-changed-sides').where).toEqual([[2.02, 2]]);
    expect(areasOf(mesh(graph))[3]).toBeCloseTo(7.84, 9);
  });

  test('the point of a hole that closes does not eat the domain', () => {
    const input = { rings: [field], points: box(1, 1, 3, 1.04), segments: [0, 1, 1, 2, 2, 3, 3, 0], holes: [2, 1.02] };
    const graph = cleaned(input, { tolerance });
    expect(warningOf(graph, 'hole-changed-sides').message).toMatch(/left out/);
    expect(areasOf(mesh(graph))[0]).toBeCloseTo(16, 9);
  });

  test('one that is only near is left alone', () => {
    expect(cleaned({ ...wall, holes: [[1.98, 2]] }, { tolerance }).warnings).toEqual([]);
  });
});
