import { createLocator, statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';

test('the path stays clear of the obstacles as they move, and is nearly straight', async () => {
  const { frames } = await import('../navigation/main.js');
  expect(new Set(frames.map(({ mesh }) => String(mesh.points))).size).toBe(frames.length);
  for (const { mesh, path } of frames) {
    expect(validate(mesh)).toEqual([]);
    const blocked = mesh.triangles.filter((_, corner) => mesh.labels[Math.floor(corner / 3)] === 1);
    expect(statistics({ points: mesh.points, triangles: blocked }).area).toBeCloseTo(18 * 4);
    expect([path[0], path.at(-1)]).toEqual([
      [1, 10],
      [39, 10],
    ]);
    const locator = createLocator(mesh);
    let length = 0;
    for (const [i, [bx, by]] of path.slice(1).entries()) {
      const [ax, ay] = path[i];
      length += Math.hypot(bx - ax, by - ay);
      for (let share = 0.01; share < 1; share += 0.02) {
        // It may graze an obstacle.
        const labels = [-1e-6, 1e-6].map(
          (shift) => mesh.labels[locator.locate(ax + share * (bx - ax) + shift, ay + share * (by - ay) + 3 * shift)],
        );
        expect(labels).toContain(0);
      }
    }
    expect(length).toBeLessThan(1.25 * 38);
  }
});

test('peeling leaves the river alone, with every sounding', async () => {
  const { hull, river } = await import('../own-stage.js');
  const riverArea = 40 * 730;
  expect(statistics(hull).area).toBeGreaterThan(2.5 * riverArea);
  expect(statistics(river).area / riverArea).toBeCloseTo(1, 1);
  expect(new Set(river.triangles).size).toBe(river.points.length / 2);
  expect([validate(river), river.report.met]).toEqual([[], true]);
});
