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

/** Borders between regions are segments. As rings they would be holes. */
export function cable(): Geometry {
  const corners = 24;
  const cores = around([0, 0], 3, () => 25);
  const points = cores.flatMap((center) => [19, 11].flatMap((radius) => around(center, corners, () => radius)));
  const segments = points.map((_, i): [number, number] => [i, (i + 1) % corners === 0 ? i + 1 - corners : i + 1]);
  const regions = [
    { point: [0, 0], label: 1, maxArea: 25 },
    ...cores.flatMap(([x, y], core) => [
      { point: [x, y + 15], label: 2, maxArea: 6 },
      { point: [x, y], label: 3 + core, maxArea: 1.5 },
    ]),
  ];
  return { rings: [around([0, 0], 48, () => 50)], points, segments, regions };
}

export function star(): Geometry {
  return { rings: [around([0, 0], 18, (i) => (i % 2 === 1 ? 15 : 50 - 6 * (i % 3)))] };
}

export function sunflower(): Geometry {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return { points: around([0, 0], 300, (i) => 0.7 * (i + 1) ** 0.75, goldenAngle) };
}
