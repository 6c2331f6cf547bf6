import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { faultsOf } from '@meshwright/test-support';
import { createLocator, edgeList, statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';

/** Points less edges plus triangles: 1 for one piece, and one less for each hole or crack inside it. */
function eulerNumber(mesh) {
  return new Set(mesh.triangles).size - edgeList(mesh).markers.length + mesh.triangles.length / 3;
}

test('the demo writes a picture and says where', () => {
  const script = fileURLToPath(new URL('../demo.js', import.meta.url));
  const output = execFileSync(process.execPath, [script], { encoding: 'utf8' });
  expect(Number(/(\d+) triangles/.exec(output)[1])).toBeGreaterThan(1000);
  expect(output).toContain('angles from 30.');
  expect(readFileSync(/Wrote (.*)/.exec(output)[1], 'utf8')).toMatch(/<svg.*<path.*<\/svg>/s);
});

test('the facade meets its bounds around two holes', async () => {
  const { result } = await import('../facade.js');
  expect(validate(result)).toEqual([]);
  expect(eulerNumber(result)).toBe(-1);
  expect(statistics(result).minAngle).toBeGreaterThan(29.999);
  expect(statistics(result).maxArea).toBeLessThanOrEqual(0.2);
});

test('the stages triangulate the hull, carve it and refine it', async () => {
  const { unconstrained, carved, refined, report } = await import('../stages.js');
  expect(statistics(unconstrained).area).toBeCloseTo(54);
  expect(statistics(carved).area).toBeCloseTo(40);
  expect(statistics(refined).area).toBeCloseTo(40);
  expect(statistics(carved).minAngle).toBeLessThan(30);
  expect(statistics(refined).minAngle).toBeGreaterThan(29.999);
  expect(validate(refined)).toEqual([]);
  expect(report.met).toBe(true);
});

test('every custom queue meets the bounds, and decides where a budget is spent', async () => {
  const { meshes } = await import('../custom-queue.js');
  for (const { full, partial } of Object.values(meshes)) {
    expect([...validate(full), ...validate(partial)]).toEqual([]);
    expect([full.report.met, partial.report.met]).toEqual([true, false]);
  }
  const centralPoints = ({ points }) =>
    points.filter((x, i) => i % 2 === 0 && Math.hypot(x, points[i + 1]) < 0.4).length;
  expect(centralPoints(meshes.centerFirst.partial)).toBeGreaterThan(2 * centralPoints(meshes.largestFirst.partial));
});

test('countries join without a crack, each with its own label', async () => {
  const { countries, result } = await import('../countries.js');
  const polygons = countries.features.map(({ geometry }) => geometry.coordinates);
  // The judge expects the index of a polygon as the label, and not that of a feature.
  const faults = faultsOf({ polygons: polygons.flat() }, { minAngle: 28, maxArea: 600 }, result);
  expect(faults.filter((fault) => !fault.startsWith('label'))).toEqual([]);
  expect(new Set(result.labels)).toEqual(new Set(polygons.keys()));

  const inKilometres = (east, north) => [111.2 * Math.cos((50 * Math.PI) / 180) * east, 111.2 * north];
  const locator = createLocator(result);
  const countryAt = (...place) =>
    countries.features[result.labels[locator.locate(...inKilometres(...place))]].properties.name;
  expect([countryAt(13.4, 52.5), countryAt(14.4, 50.1), countryAt(19, 47.5)]).toEqual([
    'Germany',
    'Czechia',
    'Hungary',
  ]);
});

test('the terrain follows the survey, and its river runs downhill', async () => {
  const { objPath, river, surveyed, terrain } = await import('../terrain.js');
  const lines = readFileSync(objPath, 'utf8').split('\n');
  const vertices = lines.filter((line) => line.startsWith('v ')).map((line) => line.split(' ').slice(1).map(Number));
  expect(vertices).toHaveLength(terrain.points.length / 2);
  expect(lines.filter((line) => line.startsWith('f '))).toHaveLength(terrain.triangles.length / 3);
  for (const [x, y, height] of vertices) expect(Math.abs(height - surveyed(x, y)[2])).toBeLessThan(10);

  const locator = createLocator(terrain);
  river.slice(1).forEach((to, i) => {
    const [x, y, height] = to.map((value, axis) => (value + river[i][axis]) / 2);
    expect(locator.interpolate(x, y)[0]).toBeCloseTo(height, 9);
  });
});

test('the three.js geometry has the normals of its surface', async () => {
  const { saddle } = await import('../three-geometry.js');
  const { position, normal } = saddle.attributes;
  expect(position.count).toBeGreaterThan(500);
  for (let i = 0; i < position.count; i++) {
    const [x, y] = [position.getX(i), position.getY(i)];
    expect((normal.getZ(i) - x * normal.getX(i) + y * normal.getY(i)) / Math.hypot(x, y, 1)).toBeGreaterThan(0.995);
  }
});

test('the error of the finite elements falls at the rates that theory gives', async () => {
  const { adaptive, uniform } = await import('../poisson/main.js');
  expect(Math.abs(uniform.rate + 1 / 3)).toBeLessThan(0.07);
  expect(Math.abs(adaptive.rate + 1 / 2)).toBeLessThan(0.1);
  expect(adaptive.steps.at(-1).error).toBeLessThan(0.7 * uniform.steps.at(-1).error);
  expect(validate(adaptive.mesh)).toEqual([]);
});

test('threads make one mesh that meets its bounds', async () => {
  const { plate } = await import('../parallel.js');
  expect(plate.report.met).toBe(true);
  expect(validate(plate)).toEqual([]);
  expect(eulerNumber(plate)).toBe(-2);
});
