import { mesh, type Mesh } from 'meshwright';

function box(x: number, y: number, size: number): number[][] {
  return [
    [x, y],
    [x + size, y],
    [x + size, y + size],
    [x, y + size],
  ];
}

/** Meshes that hold the values which a format or a reader is most likely to damage. */
export function samples(): Record<string, Mesh> {
  const labels = [0, -3, 0.5, 1, 2 ** 40];
  const withHeight = ([x, y]: number[]): number[] => [440_000.1 + x, 6_300_000.7 + y, x / 3 - y];
  return {
    'labels and markers': mesh(
      {
        points: [...labels, 0].flatMap((_, x) => [x, 0, x, 1 / 3 + 1]),
        attributes: Array.from({ length: 24 }, (_, i) => Math.sqrt(i) - 2),
        pointMarkers: [33, -7, ...new Array<number>(10).fill(0)],
        segments: [0, 10, 1, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
        segmentMarkers: [5, -2, 0, 0, 0, 9, 0, 2 ** 31 - 1],
        regions: labels.map((label, x) => ({ point: [x + 0.5, 0.5], label })),
      },
      { minAngle: 25, maxArea: 0.05 },
    ),
    'terrain at map coordinates': mesh(
      {
        polygons: [[box(0, 0, 90), box(30, 30, 20)], [box(90, 0, 50)]].map((rings) =>
          rings.map((ring) => ring.map(withHeight)),
        ),
      },
      { minAngle: 30, maxArea: 5 },
    ),
    names: {
      ...mesh({ polygons: [[box(0, 0, 1)], [box(1, 0, 1)]] }, { maxArea: 0.1 }),
      labelNames: { 0: "Bob's <soft> & wet clay", 1: 'Überlauf 水' },
      markerNames: { 1: 'outer wall' },
    },
    'tiny, with a repeated point and no segments': mesh({ points: [...box(-0, 0, 1e-20), [3e-21, 4e-21], [0, 0]] }),
  };
}
