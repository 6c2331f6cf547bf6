import { carve } from '@meshwright/carver';
import { delaunay, insertSegments, locate } from '@meshwright/cdt';
import { ringSegments, square } from '@meshwright/test-support';
import { toMesh } from '@meshwright/triangle-edge';
import { describe, expect, test } from 'vitest';

const ELL = [
  [0, 0],
  [2, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 2],
];

/** Ring i of four points is the range [4i, 4i + 4]. */
function constrained(rings, segments) {
  const triangulation = delaunay(rings.flat());
  let first = 0;
  insertSegments(
    triangulation,
    segments ?? rings.flatMap(({ length }) => ringSegments(length, (first += length) - length)),
  );
  return triangulation;
}

function carved(rings, options, segments) {
  const triangulation = constrained(rings, segments);
  carve(triangulation, options);
  const mesh = toMesh(triangulation);
  const areas = {};
  mesh.labels.forEach((label, t) => {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((k) => mesh.points.subarray(2 * mesh.triangles[3 * t + k]));
    areas[label] = (areas[label] ?? 0) + ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  });
  const warnings = Object.fromEntries(mesh.report.warnings.map(({ code, message }) => [code, message]));
  return { mesh, areas, warnings, triangulation };
}

describe('what stays', () => {
  test('concavities and holes are eaten', () => {
    expect(carved([ELL]).areas).toEqual({ 0: 3 });
    const { areas, triangulation } = carved([square(4), square(1, 1, 1)], { holes: [[1.5, 1.5]] });
    expect(areas).toEqual({ 0: 15 });
    expect(locate(triangulation, 1.5, 1.5)).toBeUndefined();
    expect(locate(triangulation, 3, 3)).toBeDefined();
  });

  test('convexHull keeps the concavity and closes it with an added segment', () => {
    const { areas, mesh } = carved([ELL], { convexHull: true });
    expect(areas).toEqual({ 0: 3.5 });
    expect([...mesh.segmentSources].sort()).toEqual([-1, 0, 1, 2, 3, 4, 5]);
  });

  test.each([
    ['evenodd', square(2, 1, 1), 12],
    ['nonzero', square(2, 1, 1), 16],
    ['nonzero', square(2, 1, 1).reverse(), 12],
  ])('rings fill by %s', (fillRule, inner, area) => {
    expect(
      carved([square(4), inner], {
        rings: [
          [0, 4],
          [4, 8],
        ],
        fillRule,
      }).areas,
    ).toEqual({ 0: area });
  });

  test('the last polygon labels an overlap, and a hole belongs to its own polygon only', () => {
    const polygons = [
      [[0, 4]],
      [
        [4, 8],
        [8, 12],
      ],
    ];
    expect(carved([square(4), square(4, 2, 0), square(2, 3, 1)], { polygons }).areas).toEqual({ 0: 10, 1: 12 });
  });

  test('a region labels the area around its point', () => {
    const regions = [{ point: [1.5, 1.5], label: -2.5 }];
    expect(carved([square(4), square(1, 1, 1)], { regions }).areas).toEqual({ 0: 15, '-2.5': 1 });
  });
});

describe('a hole or region point on a segment', () => {
  const nested = [square(4), square(1, 1, 1)];

  test.each([[[0, 1]], [[1, 1]], [[1, 1.5]]])('applies at %j, where one area touches it', (point) => {
    expect(carved([ELL], { regions: [{ point, label: 3 }] })).toMatchObject({ areas: { 3: 3 }, warnings: {} });
    expect(carved([ELL, square(1, 5, 0)], { holes: [point] }).areas).toEqual({ 0: 1 });
  });

  test.each([
    [{ holes: [1, 1.5] }, 'hole-on-segment', { 0: 15 }],
    [{ regions: [{ point: [2, 2], label: 3 }] }, 'region-on-segment', { 0: 15, 3: 1 }],
  ])('%j between two areas is ignored, or takes the smaller, and is named', (options, code, areas) => {
    const [ignored, taken] = [undefined, 'smallest'].map((ambiguousSeeds) =>
      carved(nested, { ...options, ambiguousSeeds }),
    );
    expect([ignored.areas, taken.areas]).toEqual([{ 0: 16 }, areas]);
    for (const { warnings } of [ignored, taken]) expect(Object.keys(warnings)).toEqual([code]);
  });

  test('leaves the smaller area to a point that is inside it', () => {
    const regions = [
      { point: [2, 2], label: 3 },
      { point: [1.5, 1.5], label: 4 },
    ];
    expect(carved(nested, { regions, ambiguousSeeds: 'smallest' }).areas).toEqual({ 3: 15, 4: 1 });
  });

  test('does not take the mesh when it is on the rim of a hole that the rings make', () => {
    expect(
      carved(nested, {
        rings: [
          [0, 4],
          [4, 8],
        ],
        holes: [1, 1.5],
      }).areas,
    ).toEqual({ 0: 15 });
  });
});

describe('warnings', () => {
  test.each([
    [{ holes: [9, 9] }, 'hole-outside', /hole 0 at \(9, 9\)/],
    [{ holes: [1.25, 1.25] }, 'hole-outside', /hole 0/],
    [{ regions: [{ point: [-1, 1], label: 3 }] }, 'region-outside', /region 0/],
  ])('%j is ignored and named', (options, code, message) => {
    const { areas, warnings } = carved([ELL], options);
    expect(areas).toEqual({ 0: 3 });
    expect(warnings).toEqual({ [code]: expect.stringMatching(message) });
  });

  test('a hole point on a segment is seen although a crossing has bent the segment', () => {
    const points = [...square(8), [1, 0], [7, 8], [0, 1.1], [5, 1.3]];
    const { warnings } = carved([points], { holes: [4, 4] }, [...ringSegments(4), 4, 5, 6, 7]);
    expect(warnings).toHaveProperty('hole-on-segment');
  });

  test('an open boundary names a loose end', () => {
    const { areas, warnings } = carved([square()], {}, [0, 1, 1, 2, 2, 3]);
    expect(areas).toEqual({});
    expect(warnings['empty-mesh']).toMatch(/loose end at point 0/);
  });

  test('points and segments that were eaten are named', () => {
    const { warnings } = carved(
      [
        square(),
        [
          [5, 5],
          [6, 5],
        ],
      ],
      {},
      [...ringSegments(4), 4, 5],
    );
    expect(warnings['point-outside']).toMatch(/point 4, point 5/);
    expect(warnings['segment-outside']).toMatch(/segment 4/);
  });

  test('of two regions in one area, the later applies', () => {
    const { areas, warnings } = carved([ELL], { regions: [1, 2].map((label) => ({ point: [label / 4, 0.5], label })) });
    expect(areas).toEqual({ 2: 3 });
    expect(warnings['region-overridden']).toMatch(/region 0 and region 1/);
  });
});

test.each([
  [{ hole: [] }, /Unknown option "hole"/],
  [{ holes: [1] }, /holes has 1 coordinates/],
  [{ regions: [{ point: [0, 0], maxArea: 0 }] }, /regions\[0\].maxArea is 0/],
  [{ rings: [[0, 3]] }, /rings\[0\] is open/],
  [{ rings: [[0, 5]] }, /within the 4 segments/],
  [{ fillRule: 'odd' }, /"evenodd" or "nonzero"/],
])('%j is refused', (options, message) => {
  expect(() => carve(constrained([square()]), options)).toThrow(message);
});

test('a triangulation is carved once', () => {
  const { triangulation } = carved([square()]);
  expect(() => carve(triangulation)).toThrow(expect.objectContaining({ code: 'stage-order' }));
});
