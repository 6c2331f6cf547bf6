import { statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';
import { choose, painted, report, settled, shownMesh, triangleCount, usePlayground } from './playground.js';

const open = usePlayground();

test('every sample is meshed and drawn at every stage', async () => {
  const page = await open();
  const samples = await page.locator('#sample option:enabled').allTextContents();
  expect(samples.length).toBeGreaterThan(4);
  for (const sample of samples) {
    await page.selectOption('#sample', sample);
    const counts = [];
    for (const stage of ['Delaunay', 'Segments', 'Carved', 'Refined']) {
      await choose(page, stage);
      counts.push(await triangleCount(page));
    }
    const [delaunay, segments, carved, refined] = counts;
    expect(segments, sample).toBeGreaterThanOrEqual(delaunay);
    expect(carved, sample).toBeLessThanOrEqual(segments);
    expect(refined, sample).toBeGreaterThan(carved);
    expect((await painted(page)).pixels, sample).toBeGreaterThan(10_000);
  }
});

test('the stages add segments, then remove area, then keep it', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Gear with holes');
  const stages = [];
  for (const stage of ['Delaunay', 'Segments', 'Carved', 'Refined']) {
    await choose(page, stage);
    stages.push(statistics(await shownMesh(page)));
  }
  const [delaunay, segments, carved, refined] = stages;
  expect(delaunay.segmentCount).toBe(0);
  expect(segments.segmentCount).toBe(segments.pointCount);
  expect(segments.area).toBeCloseTo(delaunay.area);
  expect(carved.area).toBeLessThan(0.9 * segments.area);
  expect(refined.area).toBeCloseTo(carved.area);
});

test('the mesh, the figures and the histogram follow the bounds', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Gear with holes');
  await page.locator('#angle-slider').fill('32');
  await page.fill('#maxArea', '3');
  await page.locator('#size-slider').fill('16');
  const mesh = await shownMesh(page);
  const { minAngle, maxArea, maxEdgeLength, triangleCount: count } = statistics(mesh);
  expect(validate(mesh)).toEqual([]);
  expect(minAngle).toBeGreaterThan(32 - 1e-9);
  expect(maxArea).toBeLessThanOrEqual(3);
  expect(maxEdgeLength).toBeLessThanOrEqual(1.5 * Number(await page.inputValue('#size')));
  expect(await triangleCount(page)).toBe(count);
  expect(await report(page)).toContain('Every triangle meets the bounds');

  const titles = await page.locator('.result:visible .bar').evaluateAll((bars) => bars.map((bar) => bar.title));
  const bins = titles.map((title) => title.replaceAll(',', '').match(/\d+/g).map(Number));
  expect(bins.reduce((sum, [, , inBin]) => sum + inBin, 0)).toBe(count);
  expect(bins.filter(([from, , inBin]) => from < 32 && inBin > 0)).toEqual([]);
});

test('each other option changes the mesh', async () => {
  const page = await open();
  await page.getByText('Cleaning', { exact: true }).click();
  const changes = [
    () => page.fill('#simplify', '1000'),
    () => page.fill('#tolerance', '4000'),
    () => page.fill('#size', '40000'),
    () => page.fill('#growth', '0.5'),
    () => page.uncheck('#smooth'),
    () => page.selectOption('#placement', 'circumcenter'),
    () => page.selectOption('#queue', 'fifoQueue'),
    () => page.check('#conforming'),
    () => page.check('#convexHull'),
    () => page.fill('#maxSteinerPoints', '10'),
  ];
  for (const change of changes) {
    const before = await triangleCount(page);
    await change();
    expect(await triangleCount(page), String(change)).not.toBe(before);
  }
  expect(await report(page)).toContain('the point budget ran out');
});

test('a control shows only where it applies, and has no effect while hidden', async () => {
  const page = await open();
  const conditional = ['growth', 'maxError', 'convexHull', 'labelBy', 'project', 'reading-options'];
  const shown = async () => {
    await settled(page);
    return page.locator(conditional.map((id) => `#${id}:visible`).join()).evaluateAll((all) => all.map(({ id }) => id));
  };
  const plain = await triangleCount(page);
  expect(await shown()).toEqual(['convexHull']);
  await page.fill('#size', '50000');
  await page.fill('#growth', '0.1');
  await page.fill('#size', '');
  expect(await triangleCount(page)).toBe(plain);

  for (const [sample, controls] of Object.entries({
    'Point cloud': [],
    Terrain: ['reading-options', 'maxError', 'convexHull'],
    'Map with zones and rivers': ['labelBy', 'project', 'reading-options', 'growth', 'convexHull'],
  })) {
    await page.selectOption('#sample', sample);
    expect(await shown(), sample).toEqual(controls);
  }
});

test('a compared queue gives the mesh that it gives alone', async () => {
  const page = await open();
  const first = await triangleCount(page);
  await page.selectOption('#rival-queue', 'fifoQueue');
  const second = await triangleCount(page, 1);
  expect(await triangleCount(page, 0)).toBe(first);
  expect(second).not.toBe(first);
  await page.selectOption('#exported', 'Right');
  expect((await shownMesh(page)).triangles.length / 3).toBe(second);

  await page.selectOption('#rival-queue', '');
  await page.selectOption('#queue', 'fifoQueue');
  expect(await triangleCount(page)).toBe(second);
  expect(await page.locator('canvas:visible').count()).toBe(1);
});

test('a bad setting is explained, and the page recovers', async () => {
  const page = await open();
  await page.fill('#minAngle', '75');
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toMatch(/“Smallest angle” is 75.*60/);
  expect(await page.isDisabled('#download')).toBe(true);
  await page.fill('#minAngle', '20');
  expect(await triangleCount(page)).toBeGreaterThan(0);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a runaway can be stopped, started again, and superseded', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Gear with holes');
  const usual = await triangleCount(page);
  await page.fill('#maxSteinerPoints', '');
  await page.fill('#maxArea', '0.0004');
  await page.getByRole('button', { name: 'Stop' }).click();
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toContain('stopped');

  await page.getByRole('button', { name: 'Mesh again' }).click();
  await page.locator('.progress', { hasText: /\d triangles/ }).waitFor();
  const runaway = page.workers().find((worker) => worker.url().includes('mesher'));
  const isEnded = new Promise((resolve) => runaway.once('close', resolve));
  await page.fill('#maxArea', '8');
  await isEnded;
  expect(await triangleCount(page)).toBe(usual);
});
