import {
  coastline,
  faultsOfCase,
  mirror,
  rotate,
  scale,
  square,
  transformInput,
  translate,
} from '@meshwright/test-support';
import { edgeList, mesh, statistics, validate } from 'meshwright';
import { describe, expect, test } from 'vitest';

const cornersOf = ({ points, triangles }, t) =>
  [0, 1, 2].map((k) => [points[2 * triangles[3 * t + k]], points[2 * triangles[3 * t + k] + 1]]);
const areaOf = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;

describe('shapes as users have them', () => {
  const SHAPES = {
    'nested islands': [{ rings: [square(6), square(4, 1, 1), square(2, 2, 2)] }, 24],
    'a bow tie': [{ rings: [[0, 0, 2, 2, 2, 0, 0, 2]] }, 2],
    'rings that touch at a corner': [{ rings: [square(), square(1, 1, 1)] }, 2],
    'rings that share part of an edge': [{ rings: [square(2), square(1, 2, 0.5)] }, 5],
    'a slit to a hole': [{ rings: [[0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1]] }, 12],
    'collapsed rings': [{ rings: [square(2), [], [1, 1], [0.5, 0.5, 1.5, 0.5]] }, 4],
    'overlapping polygons': [{ polygons: [[square(2)], [], [square(2, 1, 1)]] }, 7],
    'a break line that leaves the ring': [{ rings: [square(2)], points: [1, 1, 3, 1.5], segments: [0, 1] }, 4],
  };
  const MOVES = [translate(0, 0), rotate(33), mirror, translate(4.4e5, 6.3e6)];

  test.each(Object.keys(SHAPES))('%s', (name) => {
    const [shape, area] = SHAPES[name];
    for (const move of [...MOVES, scale(1e-30), scale(1e30)]) {
      const input = transformInput(shape, move);
      for (const options of [{}, { minAngle: 28 }, { minAngle: 36 }]) {
        expect(faultsOfCase({ input, options })).toEqual([]);
        if (MOVES.includes(move)) expect(statistics(mesh(input, options)).area).toBeCloseTo(area, 6);
      }
    }
  });

  test('closed rings and shared borders are no cause for a warning', () => {
    const closed = (ring) => [...ring, ring[0]];
    const result = mesh({ polygons: [[closed(square())], [closed(square(1, 1, 0))]] });
    expect(result.report.warnings).toEqual([]);
    expect([...result.labels].sort()).toEqual([0, 0, 1, 1]);
    expect(new Set(result.triangles).size).toBe(6);
  });

  test('a tiny gap outside the domain causes no refinement inside it', () => {
    const counts = [0.1, 1e-9].map(
      (gap) => mesh({ rings: [square(), square(1, 1 + gap, 0.3)] }, { minAngle: 30 }).labels.length,
    );
    expect(counts).toEqual([4, 4]);
  });

  test.each([20, 30, 33, 40])('a real coastline meets %d°, but for its sharp corners', (minAngle) => {
    const input = { rings: [coastline('Norway', '50m')] };
    const { report } = mesh(input, { minAngle });
    expect(report.unmetTriangles).toHaveLength(report.unmet.sharpCorner);
    expect(faultsOfCase({ input, options: { minAngle } })).toEqual([]);
  });
});

test('uneven splits start no cycle of shrinking edges', () => {
  const { report } = mesh({ rings: [coastline('Norway')] }, { minAngle: 33, placement: 'off-center' });
  expect(report.unmet.notConverging).toBe(0);
});

describe('features', () => {
  test('a region’s area limit binds in that region alone', () => {
    const regions = [{ point: [1.5, 0.5], maxArea: 0.001 }];
    const result = mesh({ polygons: [[square()], [square(1, 1, 0)]], regions }, { minAngle: 35 });
    const largest = [0, 0];
    result.labels.forEach((label, t) => (largest[label] = Math.max(largest[label], areaOf(cornersOf(result, t)))));
    expect(largest[1]).toBeLessThanOrEqual(0.001);
    expect(largest[0]).toBeGreaterThan(0.01);
  });

  test('markers go from a point itself, else its segment, else the boundary', () => {
    const input = {
      points: square(),
      segments: [0, 1, 1, 2, 2, 3, 3, 0],
      segmentMarkers: [5, 0, 0, 0],
      pointMarkers: [0, 9, 0, 0],
    };
    const { points, pointMarkers, segmentMarkers, segmentSources } = mesh(input, { maxArea: 0.02 });
    pointMarkers.forEach((marker, i) => {
      const [x, y] = points.subarray(2 * i);
      expect(marker).toBe(i === 1 ? 9 : y === 0 ? 5 : x === 0 || x === 1 || y === 1 ? 1 : 0);
    });
    expect([...segmentMarkers]).toEqual([...segmentSources].map((source) => (source === 0 ? 5 : 1)));
  });

  test('rings take markers too', () => {
    const result = mesh({ rings: [square()], segmentMarkers: [2, 3, 4, 5], pointMarkers: [0, 0, 9, 0] });
    expect([...result.segmentMarkers]).toEqual([...result.segmentSources].map((source) => source + 2));
    expect([...result.pointMarkers]).toEqual([2, 2, 9, 4]);
  });

  test.each([
    [{ rings: square() }, 'collapsed-ring', /nested: rings\[0\], rings\[1\]/],
    [{ polygons: [[square(), [0.5, 0.5]]] }, 'collapsed-ring', /polygons\[0\]\[1\]/],
    [
      {
        rings: [
          [
            [0, 0, 1],
            [1, 0, 1],
            [0, 1, 1],
            [0, 0, 9],
          ],
        ],
      },
      'conflicting-attributes',
      /point 3 repeats 0/,
    ],
    [{ rings: [[0, 0, 2, 2, 2, 0, 0, 2]] }, 'crossing-segments', /0 with 2 at \(1, 1\)/],
  ])('%j gets the warning %s', (input, code, message) => {
    expect(mesh(input).report.warnings).toContainEqual(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test('a point keeps the marker of a segment that was carved away', () => {
    const input = { points: [0.5, 0.5, 5, 5, 6, 5], segments: [1, 2], segmentMarkers: [8], rings: [square()] };
    expect([...mesh(input).pointMarkers]).toEqual([0, 8, 8, 1, 1, 1, 1]);
  });

  test.each(['off-center', 'optimal'])('heights keep their crease along a break line (%s)', (placement) => {
    const roof = (x, y) => 3 - Math.abs(x - 1) + y / 4;
    const points = [
      [0, 0],
      [2, 0],
      [2, 2],
      [0, 2],
      [1, 0],
      [1, 2],
      [0.9, 0.3],
      [1.01, 1.2],
    ].map(([x, y]) => [x, y, roof(x, y)]);
    const input = { points, segments: [4, 5], attributes: points.map(() => 7) };
    const result = mesh(input, { convexHull: true, minAngle: 32, placement });
    for (let i = 0; 2 * i < result.points.length; i++) {
      expect(result.attributes[2 * i]).toBeCloseTo(roof(result.points[2 * i], result.points[2 * i + 1]), 12);
      expect(result.attributes[2 * i + 1]).toBe(7);
    }
  });

  test('an attribute stays linear in a needle', () => {
    const points = [-2, 4, -1.9999999999999996, 3.999999999999999, 0, 0, -8, 0, -8, 8, 0, 8];
    const input = { points, segments: [2, 3, 3, 4, 4, 5, 5, 2], attributes: points };
    expect(faultsOfCase({ input, options: { maxArea: 2, conforming: true, maxSteinerPoints: 6 } })).toEqual([]);
  });

  test('a conforming mesh is Delaunay across its segments too', () => {
    const input = { rings: [square(4)], points: [0.5, 2, 3.5, 2, 2, 2.1, 2.2, 1.9], segments: [0, 1] };
    expect(validate(mesh(input), { conforming: true })).not.toEqual([]);
    expect(validate(mesh(input, { conforming: true }), { conforming: true })).toEqual([]);
  });

  test('a size field grades the mesh', () => {
    const field = (x) => 0.02 + 0.3 * x;
    const result = mesh({ rings: [square()] }, { minAngle: 25, maxEdgeLength: field });
    result.labels.forEach((_, t) => {
      const corners = cornersOf(result, t);
      const longest = Math.max(
        ...corners.map(([x, y], k) => Math.hypot(x - corners[(k + 1) % 3][0], y - corners[(k + 1) % 3][1])),
      );
      expect(longest).toBeLessThanOrEqual(field((corners[0][0] + corners[1][0] + corners[2][0]) / 3) * (1 + 1e-12));
    });
    expect(edgeList(result).markers.length).toBeLessThan(
      edgeList(mesh({ rings: [square()] }, { maxEdgeLength: 0.02 })).markers.length / 5,
    );
  });

  test('isBad sees true measures, and may itself call mesh', () => {
    const isBad = ({ area, corners, centroid, label, minAngle }) => {
      expect(area).toBeCloseTo(areaOf(corners), 12);
      expect(minAngle).toBeCloseTo(statistics(mesh({ points: corners })).minAngle, 6);
      return label === 1 && area > 0.01 + 0.05 * centroid[1];
    };
    const result = mesh({ polygons: [[square()], [square(1, 1, 0)]] }, { isBad });
    expect(result.labels.filter((label) => label === 1).length).toBeGreaterThan(30);
    expect(result.report.met).toBe(true);
  });
});

test.each([
  [undefined, {}, 'invalid-input', /the input is undefined/i],
  [[[0, 0]], {}, 'invalid-input', /an object such as \{ points/],
  [{ points: [], minAngle: 30 }, {}, 'invalid-input', /second argument/],
  [{ rings: [[square()]] }, {}, 'invalid-coordinate', /nested too deeply/],
  [{ rings: [square()], holes: [square()] }, {}, 'invalid-coordinate', /outlines in `rings`/],
  [{ points: [] }, { threads: 2 }, 'unknown-option', /meshInParallel/],
  [{ vertices: [] }, {}, 'invalid-input', /Unknown field "vertices"/],
  [{ points: [0, 0, 1] }, {}, 'length-mismatch', /points has 3 coordinates/],
  [{ points: [[0, 0], [1]] }, {}, 'length-mismatch', /points\[1\]/],
  [{ points: [0, '1'] }, {}, 'invalid-coordinate', /y of point 0\) is "1"/],
  [
    {
      rings: [
        square(),
        [
          [0, 0],
          [Infinity, 1],
        ],
      ],
    },
    {},
    'invalid-coordinate',
    /rings\[1\]\[1\]\[0\] is Infinity/,
  ],
  [{ polygons: [[square()], [square(), [[NaN, 0]]]] }, {}, 'invalid-coordinate', /polygons\[1\]\[1\]\[0\]\[0\]/],
  [{ points: square(), holes: [NaN, 0] }, {}, 'invalid-coordinate', /holes\[0\]/],
  [{ points: square(1e41) }, {}, 'unsupported-scale', /1e\+41/],
  [{ points: square(1e-41) }, {}, 'unsupported-scale', /1e-41/],
  [{ points: square(), segments: [0, 1.5] }, {}, 'invalid-index', /segment 0\) is 1.5/],
  [{ points: square(), segments: [0, 1, 2] }, {}, 'length-mismatch', /segments has 3/],
  [{ points: square(), attributes: [1, 2, 3] }, {}, 'length-mismatch', /attributes has 3/],
  [{ points: square(), pointMarkers: [1] }, {}, 'length-mismatch', /pointMarkers has 1/],
  [{ points: [[0.5, 0.5, 9]], rings: [square()] }, {}, 'length-mismatch', /rings\[0\] has 0 attributes/],
  [{ rings: [square()], polygons: [[square()]] }, {}, 'invalid-input', /Both rings and polygons/],
  [{ points: square() }, { min_angle: 20 }, 'unknown-option', /"min_angle".*minAngle/],
  [{ points: square() }, { minAngle: '20' }, 'invalid-option', /minAngle is "20"/],
  [{ points: square(), regions: [{ point: [0.2, 0.1], maxArea: 1e-15 }] }, {}, 'too-large', /1e8/],
])('mesh(%j, %j) throws %s', (input, options, code, message) => {
  const error = expect.objectContaining({ name: 'MeshError', code, message: expect.stringMatching(message) });
  expect(() => mesh(input, options)).toThrow(error);
});
