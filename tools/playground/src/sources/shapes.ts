import type { Geometry, Point } from './source.js';

/** Points at equal angles about a centre. */
function around(
  [x, y]: Point,
  count: number,
  radiusAt: (index: number) => number,
  step = (2 * Math.PI) / count,
): Point[] {
  const rounded = (value: number): number => Math.round(value * 100) / 100;
  return Array.from({ length: count }, (_, i) => [
    rounded(x + radiusAt(i) * Math.cos(i * step)),
    rounded(y + radiusAt(i) * Math.sin(i * step)),
  ]);
}

export function gear(): Geometry {
  const teeth = around([0, 0], 72, (i) => (i % 4 < 2 ? 50 : 43));
  const windows = around([0, 0], 5, () => 26).map((center) => around(center, 16, () => 9));
  return { rings: [teeth, around([0, 0], 6, () => 8), ...windows] };
}

export function strata(): Geometry {
  const columns = 13;
  const layers = [0, 16, 27, 44, 60].map((depth, layer) =>
    Array.from({ length: columns }, (_, i): Point => {
      const fold = layer === 0 ? 0 : Math.round(50 * Math.sin(0.55 * i + 0.5 * layer)) / 10;
      return [10 * i, depth + fold];
    }),
  );
  const points = layers.flat();
  const segments: [number, number][] = [];
  points.forEach((_, point) => {
    const column = point % columns;
    if (column > 0) segments.push([point - 1, point]);
    if (point >= columns && (column === 0 || column === columns - 1)) segments.push([point - columns, point]);
  });
  const regions = [30, 1.5, 12, 5].map((maxArea, layer) => ({
    point: [60, (layers[layer][6][1] + layers[layer + 1][6][1]) / 2],
    label: layer + 1,
    maxArea,
  }));
  return { points, segments, regions };
}

export function star(): Geometry {
  return { rings: [around([0, 0], 18, (i) => (i % 2 === 1 ? 15 : 50 - 6 * (i % 3)))] };
}

export function sunflower(): Geometry {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return { points: around([0, 0], 300, (i) => 0.7 * (i + 1) ** 0.75, goldenAngle) };
}
