import { rotate, seededRandom, square, starPolygon, transformInput } from '@meshwright/test-support';
import { trials } from '@meshwright/test-support/trials/regions';
import fc from 'fast-check';
import { delaunay, edgeList, mesh, readGeoJson, refineMesh, statistics, toGraph, toMesh } from 'meshwright';
import { describe, expect, test } from 'vitest';

const warningOf = ({ report }, code) => report.warnings.find((warning) => warning.code === code);
const codesOf = ({ report }) => report.warnings.map(({ code }) => code);
const boundaryEdges = ({ neighbors }) => neighbors.filter((neighbor) => neighbor < 0).length;

describe.each([1, 17, 33, 58, 71])('turned by %d degrees', (degrees) => {
  test('blocks that touch stay joined', () => {
    const result = mesh(transformInput({ polygons: [[square(3)], [square(1.1, 3, 0.7)]] }, rotate(degrees)));
    expect([boundaryEdges(result), codesOf(result)]).toEqual([8, []]);
  });

  test('points on the outline are all used', () => {
    const points = Array.from({ length: 20 }, (_, i) => [(3 * (i + 1)) / 21, 0]);
    expect(boundaryEdges(mesh(transformInput({ rings: [square(3)], points }, rotate(degrees))))).toBe(24);
  });
});

describe('a near miss', () => {
  test.each([
    ['crack', { polygons: [[square(2)], [square(1, 2.00002, 0.5)]] }, 2.00002],
    ['overlap', { polygons: [[square(2)], [square(1, 1.99998, 0.5)]] }, 2],
    ['sliver', { rings: [square(4)], points: [1, 1, 3, 1, 2, 1.00002], segments: [0, 1, 1, 2, 2, 0] }, 2],
    ['line that stops short', { rings: [square(2)], points: [1, 1, 1.99998, 1], segments: [0, 1] }, 2],
    ['repeated point', { rings: [square(4)], points: [2, 1, 2.00002, 1] }, 2],
    ['point thrice repeated', { rings: [square(4)], points: [2, 1, 2.00002, 1, 2, 1.00002] }, 2],
    [
      'ring that misses its start',
      {
        points: [
          [2, 0],
          [1, 1],
          [3, 1],
          [2.00002, 0],
        ],
        segments: [0, 1, 1, 2, 2, 3],
      },
      2,
    ],
  ])('is named with its place, its width and a tolerance that mends it: a %s', (_, input, x) => {
    const { message, where } = warningOf(mesh(input), 'near-miss');
    expect(where[0][0]).toBeCloseTo(x, 4);
    expect(message).toMatch(/2e-5 at/);
    const mended = mesh(input, { tolerance: Number(/tolerance (\S+)/.exec(message)[1]), minAngle: 25 });
    expect(codesOf(mended)).not.toContain('near-miss');
    expect(mended.labels.length).toBeGreaterThan(0);
    expect(mended.labels.length).toBeLessThan(60);
  });

  test.each([
    ['lines that share an end', { rings: [square(4)], points: [1, 1, 3, 1, 2, 1.00002], segments: [0, 1, 0, 2] }],
    ['a small, detailed island', { rings: [square(1e5, -5e4, -2), starPolygon(30)] }],
    ['a cluster of points', { rings: [square(1e5, -5e4, -5e4)], points: starPolygon(30) }],
  ])('is not seen in %s', (_, input) => expect(codesOf(mesh(input))).toEqual([]));

  test('is blamed for a mesh that it has blown up, and a fine size is not blamed on it', () => {
    const polygons = [[square(2)], [square(1, 1.9999, 0.5)]];
    expect(warningOf(mesh({ polygons }, { minAngle: 25 }), 'oversized-mesh').where[0][0]).toBeCloseTo(2, 3);
    const repeated = { rings: [square(4)], points: [2, 1, 2.00002, 1] };
    expect(codesOf(mesh(repeated, { minAngle: 25, maxArea: 0.002 }))).toEqual(['near-miss']);
  });
});

test('a polygon that others hide is named, unless they have its label', () => {
  const polygons = [[square(2, 4, 4)], [square(5, 0, 3)], [square(5, 5, 3)]];
  const { message, where } = warningOf(mesh({ polygons }), 'hidden-polygon');
  expect(message).toMatch(/polygon 0 at/);
  expect(where[0].every((value) => value > 4 && value < 6)).toBe(true);
  expect(codesOf(mesh({ polygons, polygonLabels: [4, 4, 4] }))).not.toContain('hidden-polygon');
});

describe('a given mesh', () => {
  test.each([
    ['inside', [1, 1, 2, 1, 1, 2]],
    ['across', [-1, 1, 9, 1, -1, 2]],
    ['upon', [0, 0, 6, 0, 0, 6]],
  ])('is refused where one triangle lies %s another', (_, other) => {
    expect(() => refineMesh({ points: [0, 0, 6, 0, 0, 6, ...other], triangles: [0, 1, 2, 3, 4, 5] })).toThrow(
      /overlap around/,
    );
  });

  test('may have a crack whose lips touch, also after they have been divided', () => {
    const cracked = { points: [0, 0, 6, 0.1, 0.3, 6, 6, 0.1, 6, 6, 0.3, 6], triangles: [0, 1, 2, 3, 4, 5] };
    expect(refineMesh(refineMesh(cracked, { minAngle: 30, maxArea: 0.3 }), { maxArea: 0.1 }).report.met).toBe(true);
  });
});

describe('regions by polygon', () => {
  test('label and limit what they cover, and change nothing else', () => {
    const { cases, judge, asTest } = trials.polygonRegions;
    for (const meshCase of fc.sample(cases(), { seed: 1, numRuns: 200 })) {
      expect(judge(meshCase), asTest(meshCase, '')).toEqual([]);
    }
  });

  test('do not stop a hole or a region point, and one that covers nothing is named', () => {
    const regions = [
      { point: [0.5, 0.5], label: 1 },
      { polygon: [square(9, 2, -1)], label: 2 },
      { polygon: [square(1, 20, 0)] },
    ];
    const input = {
      points: [...square(4), ...square(2, 1, 1)],
      segments: [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4],
    };
    const result = mesh({ ...input, holes: [1.5, 2], regions });
    expect([statistics(result).area, new Set(result.labels)]).toEqual([12, new Set([1, 2])]);
    expect(result.report.warnings).toEqual([expect.objectContaining({ code: 'region-outside', where: [[20, 0]] })]);
  });
});

test.each([
  [undefined, 16],
  ['evenodd', 12],
  ['nonzero', 16],
])('fillRule %s fills plain segments, whatever lines divide them', (fillRule, area) => {
  const segments = [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 2, 6];
  expect(statistics(mesh({ points: [...square(4), ...square(2, 1, 1)], segments }, { fillRule })).area).toBe(area);
});

test('positions may be objects', () => {
  const inputWith = (at) => ({
    points: [at([3, 3, 1])],
    polygons: [[square(4).map(([x, y]) => at([x, y, x]))], [square(1, 1, 1).map(([x, y]) => at([x, y, 0]))]],
    holes: [at([1.5, 1.4])],
    regions: [
      { point: at([3, 1]), label: 4 },
      { polygon: [square(2, 2, 2).map(at)], label: 5 },
    ],
    sizes: [
      { point: at([0, 0]), size: 0.3 },
      { line: [at([4, 0]), at([4, 4])], size: 0.5 },
    ],
  });
  const toObject = ([x, y, z]) => Object.freeze({ x, y, z });
  const expected = mesh(inputWith((position) => position));
  expect(mesh(inputWith(toObject))).toEqual(expected);
  expect(mesh(toGraph(inputWith(toObject)))).toEqual(expected);
  expect(toMesh(delaunay(square().map(toObject)))).toEqual(toMesh(delaunay(square())));
});

test('the tolerance that is suggested for a ragged border closes its wider gaps too, and spares a slot', () => {
  const random = seededRandom(1);
  const border = (side) =>
    Array.from({ length: 200 }, (_, i) => [10 * i + 5 * side, 0.3 * random() ** 3 * (random() - 0.5)]);
  const polygons = [
    [
      [...border(0), [1990, 500], [0, 500]],
      [
        [100, 100],
        [900, 100],
        [900, 103],
        [100, 103],
      ],
    ],
    [[...border(1), [1995, -500], [5, -500]]],
  ];
  const tolerance = Number(/tolerance (\S+)/.exec(warningOf(mesh({ polygons }), 'near-miss').message)[1]);
  expect(tolerance).toBeGreaterThan(0.1);
  expect(tolerance).toBeLessThan(3);
  const mended = mesh({ polygons }, { tolerance });
  const holes = 1 - (new Set(mended.triangles).size - edgeList(mended).markers.length + mended.labels.length);
  expect(holes).toBe(1);
});

test.each([
  [() => mesh(mesh({ rings: [square()] })), /refineMesh/],
  [() => mesh(readGeoJson('{"type":"Point","coordinates":[0,0]}')), /parsed\.input/],
  [() => mesh({ type: 'Polygon', coordinates: [square()] }), /readGeoJson/],
  [() => mesh({ rings: [square()] }, { maxError: 1 }), /meshTerrain/],
])('mix-up %# says what to call', (call, message) => expect(call).toThrow(message));

test('the suggested tolerance is one that cleaning accepts, even for a gap of one rounding step', () => {
  const input = { rings: [[100, 100, 101, 100, 101, 101, 100, 101]], points: [100.5, 100.5, 100.5 + 2 ** -46, 100.5] };
  const tolerance = Number(/tolerance (\S+)/.exec(warningOf(mesh(input), 'near-miss').message)[1]);
  expect(codesOf(mesh(input, { tolerance }))).toEqual(['merged-point']);
});
