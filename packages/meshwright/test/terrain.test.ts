import { addHeights, circlePath, createLocator, type Mesh, mesh, meshTerrain, statistics, validate } from 'meshwright';
import { describe, expect, it } from 'vitest';

const rasterOf = (width: number, height: number, value: (i: number, j: number) => number) => ({
  values: Float64Array.from({ length: width * height }, (_, k) => value(k % width, Math.floor(k / width))),
  width,
  height,
});
const hills = rasterOf(61, 41, (i, j) => 500 + 30 * Math.sin(i / 7) * Math.cos(j / 5) + 4 * Math.sin((i * j) / 40));

function largestError(result: Mesh, { values, width } = hills) {
  const locator = createLocator(result);
  const errorAt = (k: number) =>
    Math.abs((locator.interpolate(k % width, Math.floor(k / width))?.[0] ?? NaN) - values[k]);
  return values.reduce((largest, _, k) => Math.max(largest, errorAt(k) || 0), 0);
}

const RIVER = {
  points: [
    [3.3, 2.1],
    [30, 20],
    [55.7, 20],
  ],
  segments: [
    [0, 1],
    [1, 2],
  ],
};

describe('the error bound', () => {
  it.each([
    {},
    { minAngle: 30 },
    { size: 6 },
    { maxArea: 9 },
    { maxAngle: 100 },
    { minAngle: 20, smooth: true },
    { conforming: true },
  ])('holds with a break line and %j', (options) => {
    const result = meshTerrain({ raster: hills, ...RIVER }, { maxError: 1, ...options });
    expect(validate(result)).toEqual([]);
    expect(result.report).toMatchObject({ met: true, warnings: [] });
    expect(statistics(result).area).toBeCloseTo(60 * 40);
    expect(largestError(result)).toBeLessThanOrEqual(1 + 1e-9);
    expect(largestError(result)).toBeGreaterThan(0.9);
    expect(new Set(result.segmentSources)).toContain(1);
  });

  it('holds within a curved outline', () => {
    const result = meshTerrain({ raster: hills, paths: [circlePath([30, 20], 18)] }, { maxError: 0.5 });
    expect(largestError(result)).toBeLessThanOrEqual(0.5 + 1e-9);
    for (const point of result.segments) {
      expect(Math.hypot(result.points[2 * point] - 30, result.points[2 * point + 1] - 20)).toBeCloseTo(18, 9);
    }
  });

  it("holds together with the caller's own test", () => {
    const result = meshTerrain({ raster: hills }, { maxError: 5, isBad: ({ area }) => area > 2 });
    expect(statistics(result).maxArea).toBeLessThanOrEqual(2);
    expect(largestError(result)).toBeLessThanOrEqual(5);
  });

  it('needs two triangles for a plane, even with no error', () => {
    const plane = rasterOf(300, 200, (i, j) => 1000.1 + 0.37 * i - 0.11 * j);
    expect(meshTerrain({ raster: plane }, { maxError: 0 }).triangles).toHaveLength(6);
  });

  it.each([{}, { minAngle: 25 }])('gives way to a budget, spent on the worst values, with %j', (options) => {
    const result = meshTerrain({ raster: hills }, { maxError: 0.1, maxSteinerPoints: 200, ...options });
    expect(result.report).toMatchObject({ met: false, steinerPoints: 200 });
    expect(result.report.unmet.budget).toBeGreaterThan(0);
    expect(largestError(result)).toBeLessThan(15);
  });

  it.each([{}, { minAngle: 25 }])('stops when asked to, with %j', (options) => {
    const rough = rasterOf(150, 150, (i, j) => Math.sin(i * i + 3 * j * j));
    let calls = 0;
    const result = meshTerrain({ raster: rough }, { maxError: 0.01, onProgress: () => calls++ < 0, ...options });
    expect([calls, result.report.met, validate(result)]).toEqual([1, false, []]);
  });
});

describe('heights', () => {
  const slope = { ...rasterOf(3, 3, (i, j) => 10 * i + j), origin: [100, 50], steps: [2, -4] };

  it("come before the input's attributes, which the raster's corners take from the nearest point", () => {
    const { attributes, points } = meshTerrain({ raster: slope, points: [[101, 49, 7]] });
    expect([...attributes.subarray(0, 4)]).toEqual([5.25, 7, 0, 7]);
    expect(points).toHaveLength(10);
  });

  it('cover what segments enclose, or the hull if that is asked for', () => {
    const points = [
      [1, 1],
      [9, 1],
      [1, 9],
    ];
    expect(statistics(meshTerrain({ raster: hills, points, segments: [0, 1, 1, 2, 2, 0] })).area).toBe(32);
    expect(statistics(meshTerrain({ raster: hills, points }, { convexHull: true })).area).toBe(32);
  });

  it('are the nearest value where there is no data, and a warning counts those', () => {
    const raster = { values: [NaN, NaN, 7, NaN, 8, 9], width: 3, height: 2 };
    const { attributes, report } = meshTerrain({
      raster,
      rings: [
        [
          [0, 1],
          [2, 0],
          [40, 1],
        ],
      ],
    });
    expect([...attributes]).toEqual([8, 7, 9]);
    expect(report.warnings).toMatchObject([
      {
        code: 'no-data',
        message: expect.stringMatching(/^2 vertices/),
        where: [
          [0, 1],
          [40, 1],
        ],
      },
    ]);
  });

  it('can be added to a finished mesh, which is left as it was', () => {
    const flat = mesh({
      points: [
        [100, 50],
        [104, 50],
        [900, 42],
      ],
    });
    const before = structuredClone(flat);
    expect([...addHeights(flat, slope).attributes]).toEqual([0, 20, 22]);
    expect(flat).toEqual(before);
  });
});

it.each([
  [{ raster: undefined }, {}, /raster is undefined/],
  [{ raster: { ...hills, width: 60 } }, {}, /raster.values has 2501 values; it needs 2460/],
  [{ raster: { ...hills, steps: [1, 0] } }, {}, /raster.steps/],
  [{ raster: { values: [1, 2, null, 4], width: 2, height: 2 } }, {}, /raster.values\[2\] is null/],
  [
    { raster: rasterOf(3, 3, (i, j) => (i * j === 1 ? Infinity : 0)) },
    { maxError: 1 },
    /raster.values\[4\] is Infinity/,
  ],
  [{ raster: rasterOf(2, 2, () => NaN) }, {}, /no value/],
  [{ raster: rasterOf(5, 1, () => 0) }, {}, /covers no area/],
  [{ raster: hills }, { maxError: -1 }, /maxError is -1/],
  [{ raster: hills }, { maxEror: 1 }, /Unknown option "maxEror".*maxError/],
  [{ raster: hills }, { maxError: 1, isBad: 3 }, /isBad/],
])('refuses bad input %#', (input, options, message) => {
  expect(() => meshTerrain(input as never, options as never)).toThrow(message);
});
