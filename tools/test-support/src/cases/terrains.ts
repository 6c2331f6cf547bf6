import fc from 'fast-check';
import type { MeshInput, Raster, TerrainOptions } from 'meshwright';

/** Plain data, so that a failure can be pasted into a test. Geometry and lengths are in cells of the raster. */
export interface TerrainCase {
  rows: number[][];
  placing: keyof typeof PLACINGS;
  ring?: number[][];
  line?: number[][];
  options: TerrainOptions & { size?: number };
}

type Place = (i: number, j: number) => [number, number];

const BEND = 0.004;
const bent: Place = (i, j) => [0.8 * i - 0.6 * (j + BEND * i * i), 0.6 * i + 0.8 * (j + BEND * i * i)];
const unbent: Place = (x, y) => [0.8 * x + 0.6 * y, 0.8 * y - 0.6 * x - BEND * (0.8 * x + 0.6 * y) ** 2];

function upright(origin: [number, number], steps: [number, number]): Placing {
  return {
    fields: { origin, steps },
    fromRaster: (i, j) => [origin[0] + i * steps[0], origin[1] + j * steps[1]],
    toRaster: (x, y) => [(x - origin[0]) / steps[0], (y - origin[1]) / steps[1]],
    cell: Math.abs(steps[0]),
  };
}

export interface Placing {
  fields: Partial<Raster>;
  fromRaster: Place;
  toRaster: Place;
  cell: number;
}

export const PLACINGS = {
  plain: { ...upright([0, 0], [1, 1]), fields: {} },
  surveyed: upright([1129211.589, 3881000.1], [8.783, -9.011]),
  degrees: upright([-83.4, 35.1], [1 / 3600, -1 / 3600]),
  bent: { fields: { projection: { toRaster: unbent, fromRaster: bent } }, fromRaster: bent, toRaster: unbent, cell: 1 },
} satisfies Record<string, Placing>;

/** The arguments of `meshTerrain`. */
export function terrainCall({ rows, placing, ring, line, options }: TerrainCase): {
  raster: Raster;
  geometry: MeshInput;
  options: TerrainOptions;
} {
  const { fields, fromRaster, cell } = PLACINGS[placing];
  const placed = (positions: number[][]): number[][] => positions.map(([i, j]) => fromRaster(i, j));
  const scaled = { ...options };
  for (const name of ['size', 'tolerance', 'simplify'] as const) if (options[name]) scaled[name] = cell * options[name];
  return {
    raster: { values: Float64Array.from(rows.flat()), width: rows[0].length, height: rows.length, ...fields },
    geometry: {
      ...(ring && { rings: [placed(ring)] }),
      ...(line && { points: placed(line), segments: line.slice(1).map((_, i) => [i, i + 1]) }),
    },
    options: scaled,
  };
}

const RELIEFS: ((i: number, j: number, noise: number) => number)[] = [
  (i, j) => 900 + 8 * Math.sin(i / 3) * Math.cos(j / 4),
  (i, j, noise) => 0.1 * i - 0.7 * j + noise / 3,
  (i, j) => 0.1 * i - 0.7 * j,
  (i, j) => (i + 2 * j > 11 ? 20 : -5),
  (_, __, noise) => (noise === 9 ? 50 : 0),
];

export function terrainCases(): fc.Arbitrary<TerrainCase> {
  const side = fc.integer({ min: 2, max: 16 });
  return fc.tuple(side, side).chain(([width, height]) => {
    const noises = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: width * height, maxLength: width * height });
    const rows = fc
      .tuple(fc.constantFrom(...RELIEFS), noises, fc.constantFrom(0, 0, 1, 6))
      .map(([relief, noise, gaps]) =>
        Array.from({ length: height }, (_, j) =>
          Array.from({ length: width }, (_, i) =>
            i + j > 0 && noise[j * width + i] < gaps ? NaN : relief(i, j, noise[j * width + i]),
          ),
        ),
      );
    // Whole coordinates put values on the segments, and sevenths put them just beside. Some lie beyond the raster.
    const coordinate = (count: number): fc.Arbitrary<number> =>
      fc.oneof(
        fc.integer({ min: 0, max: count - 1 }),
        fc.integer({ min: -10, max: 7 * count + 3 }).map((n) => n / 7),
      );
    const positions = (minLength: number, maxLength: number): fc.Arbitrary<number[][]> =>
      fc.uniqueArray(fc.tuple(coordinate(width), coordinate(height)), { minLength, maxLength, selector: String });
    const maxError = fc.constantFrom(0, 0.05, 0.5, 3);
    const options = fc.oneof(
      fc.record(
        { maxError, maxSteinerPoints: fc.nat(30), tolerance: fc.constant(0.3) },
        { requiredKeys: ['maxError'] },
      ),
      fc.record(
        { maxError, minAngle: fc.constantFrom(20, 25, 33), smooth: fc.boolean() },
        { requiredKeys: ['maxError', 'minAngle'] },
      ),
      fc.record(
        {
          maxError,
          size: fc.constantFrom(1.5, 5),
          simplify: fc.constant(0.5),
          keepSegments: fc.constant('boundary' as const),
        },
        { requiredKeys: [] },
      ),
    );
    const placing = fc.constantFrom(...(Object.keys(PLACINGS) as TerrainCase['placing'][]));
    return fc.record(
      { rows, placing, ring: positions(3, 6), line: positions(2, 3), options },
      { requiredKeys: ['rows', 'placing', 'options'] },
    );
  });
}
