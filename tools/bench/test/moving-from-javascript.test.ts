// Runs the code blocks of docs/moving-from-javascript.md, and checks what the page says of their results.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import earcut, { flatten } from 'earcut';
import { mesh, statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';

const PAGE = readFileSync(new URL('../../../docs/moving-from-javascript.md', import.meta.url), 'utf8');

/** The values that a section's code gives to these names. */
function run(section, names) {
  const [, code] = /```js\n(.*?)```/s.exec(PAGE.slice(PAGE.indexOf(`\n## ${section}\n`)));
  const script = `
    import { serialize } from 'node:v8';
    // Where there is a fetch, triangle-wasm asks it for its file.
    delete globalThis.fetch;
    ${code}
    process.stdout.write(serialize({ ${names} }));`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return deserialize(execFileSync(process.execPath, ['--input-type=module'], { input: script, cwd }));
}

const inGroups = (flat, size) =>
  Array.from({ length: flat.length / size }, (_, i) => [...flat.slice(size * i, size * (i + 1))]);

/** Each triangle from its least point on, so that only its winding is left of the order. */
function wound(triangles) {
  const fromLeast = (corners) => corners.map((_, k) => corners[(corners.indexOf(Math.min(...corners)) + k) % 3]);
  return triangles.map((corners) => fromLeast(corners).join()).sort();
}

test('every section has its test', () => {
  expect(PAGE.match(/(?<=^## ).*/gm)).toEqual(['Delaunator', 'earcut', 'cdt2d', 'triangle-wasm']);
  expect(PAGE.match(/```js/g)).toHaveLength(4);
});

test('Delaunator gives the same triangles, wound the other way, and the same hull', () => {
  const { points, before, after } = run('Delaunator', 'points, before, after');
  expect(wound(inGroups(after.triangles, 3))).toEqual(wound(inGroups(before.triangles.toReversed(), 3)));
  expect([...after.points]).toEqual([...before.coords]);
  expect(new Set(mesh({ points }, { convexHull: true }).segments)).toEqual(new Set(before.hull));
});

test('earcut covers the same area with the same points, and no wider a smallest angle', () => {
  const { vertices, before, after } = run('earcut', 'vertices, before, after');
  const [theirs, ours] = [statistics({ points: vertices, triangles: before }), statistics(after)];
  expect([...after.points]).toEqual(vertices);
  expect([ours.area, ours.triangleCount]).toEqual([theirs.area, theirs.triangleCount]);
  expect(ours.minAngle).toBeGreaterThanOrEqual(theirs.minAngle);
});

test('earcut numbers the points alike when rings repeat their first position, and have heights', () => {
  const polygon = run('earcut', 'polygon').polygon.map((ring) => [...ring, ring[0]].map(([x, y]) => [x, y, x + y]));
  const { vertices, holes, dimensions } = flatten(polygon);
  const { points, attributes, triangles } = mesh({ polygons: [polygon] });
  expect(inGroups(points, 2).flatMap((point, i) => [...point, attributes[i]])).toEqual(vertices);
  expect(triangles).toHaveLength(earcut(vertices, holes, dimensions).length);
});

test('cdt2d gives the same triangles, with and without the exterior', () => {
  const { before, after, wholeBefore, wholeAfter } = run('cdt2d', 'before, after, wholeBefore, wholeAfter');
  expect(wound(inGroups(after.triangles, 3))).toEqual(wound(before));
  expect(wound(inGroups(wholeAfter.triangles, 3))).toEqual(wound(wholeBefore));
  expect(before.length).toBeLessThan(wholeBefore.length);
});

test('triangle-wasm meets the same bounds on the same area', () => {
  const { before, after } = run('triangle-wasm', 'before, after');
  expect(validate(after)).toEqual([]);
  for (const { area, minAngle, maxArea } of [before, after].map(statistics)) {
    expect(area).toBeCloseTo(98, 9);
    expect(minAngle).toBeGreaterThan(30 - 1e-9);
    expect(maxArea).toBeLessThanOrEqual(2);
  }
});
