import { statistics } from 'meshwright';
import { expect, test } from 'vitest';
// prettier-ignore
import {
  download, openFiles, report, runCopiedCode, savedBy, settled, shownMesh, triangleCount, usePlayground,
} from './playground.js';

const open = usePlayground();

const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
const collection = (...features) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([geometry, properties = {}]) => ({ type: 'Feature', geometry, properties })),
  });
const MARKUP = '<img src=x id=injected>';
const STREAM = JSON.parse('[[990, 1020], [1110, 1030]]');
const RIDGE = '0 20 50 20 0\n'.repeat(5);

/** In an order that does not give the roles away. */
const SITE = {
  'cover.geojson': collection(
    [box(900, 900, 1050, 1200), { kind: 'wood' }],
    [box(1050, 900, 1200, 1200), { kind: MARKUP }],
  ),
  'ground.asc': `ncols 5\nnrows 5\nxllcenter 1000\nyllcenter 1000\ncellsize 25\n${RIDGE}`,
  'stream.geojson': collection([{ type: 'LineString', coordinates: STREAM }]),
  'site.geojson': collection([box(1000, 1000, 1100, 1080)]),
  [`${MARKUP}.pdf`]: 'Notes',
};
const roleOf = (page, name) => page.getByRole('combobox', { name });

test('several files become layers, whose roles are guessed and can be changed', async () => {
  const page = await open();
  await openFiles(page, SITE);
  const roles = await Promise.all(Object.keys(SITE).map((name) => roleOf(page, name).inputValue()));
  expect(roles).toEqual(['zones', 'heights', 'lines', 'domain', 'unused']);
  expect(await page.textContent('#layers')).toContain('.pdf is not a kind of file');
  expect(await page.inputValue('#maxError')).toBe('1');
  await page.fill('#maxError', '9');
  await page.getByRole('button', { name: 'Reset' }).click();
  expect(await page.inputValue('#maxError')).toBe('1');

  await page.selectOption('#labelBy', 'kind');
  await page.selectOption('#color-by', 'label');
  const mesh = await shownMesh(page);
  expect(statistics(mesh).area).toBeCloseTo(8000);
  expect(Math.max(...mesh.attributes)).toBeCloseTo(50);
  expect((await page.locator('.key').allTextContents()).sort()).toEqual([MARKUP, 'wood']);
  expect(await page.locator('#injected').count()).toBe(0);

  await page.getByLabel('Edge length near stream.geojson').fill('2');
  const finer = await triangleCount(page);
  expect(finer).toBeGreaterThan(mesh.triangles.length / 3);
  expect(await runCopiedCode(page, SITE)).toBe(finer);

  await roleOf(page, 'ground.asc').selectOption('Domain');
  expect(await roleOf(page, 'site.geojson').inputValue()).toBe('zones');
  expect(statistics(await shownMesh(page)).area).toBeCloseTo(10_000);
  await roleOf(page, 'ground.asc').selectOption('Not used');
  await settled(page);
  expect(await page.getByRole('alert').textContent()).toBe('Choose a layer as the domain.');
});

test('a map in degrees points to the control that projects it, and its files keep the system', async () => {
  const page = await open();
  await openFiles(page, { 'north.geojson': collection([box(10, 60, 10.2, 60.1)]) });
  expect(await report(page)).toContain('set “Projection” to auto');
  await page.selectOption('#project', 'auto');
  // At 60° north, a degree is about 111.4 km high and 55.7 km wide.
  expect(statistics(await shownMesh(page)).area / (11_140 * 11_140)).toBeCloseTo(1, 2);
  expect((await download(page, '2dm', 2))['north-mesh.prj']).toMatch(/^PROJCS/);
});

test('a table or a grid is read together with its .prj file', async () => {
  const page = await open();
  const utm = '+proj=utm +zone=33 +datum=WGS84';
  for (const files of [
    { 'posts.csv': 'x,y\n1000,1000\n1100,1000\n1000,1100\n', 'posts.prj': utm },
    { 'GROUND.PRJ': utm, 'ground.asc': SITE['ground.asc'] },
  ]) {
    await openFiles(page, files);
    expect(await page.locator('.layer').count()).toBe(0);
    expect(await report(page)).toMatch(/Meshed in .*33/);
  }
});

test('the readers of drawings and maps are loaded only for such files', async () => {
  const page = await open();
  const readersLoaded = async () => {
    await settled(page);
    const worker = page.workers().find((candidate) => candidate.url().includes('mesher'));
    const urls = await worker.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    return urls.flatMap((url) => /\/(cad|gis|shapefile|geotiff|registry)-/.exec(url)?.[1] ?? []);
  };
  expect(await readersLoaded()).toEqual([]);
  await page.selectOption('#sample', 'Drawing with arcs');
  expect(await readersLoaded()).toEqual(['cad']);
  await page.selectOption('#sample', 'Map with zones and rivers');
  expect(await readersLoaded()).toEqual(['cad', 'gis']);
});

test('the code of a sample runs on the files that are saved with it', async () => {
  const page = await open();
  for (const [sample, count] of Object.entries({
    'Drawing with arcs': 1,
    'Map with zones and rivers': 3,
    Terrain: 1,
  })) {
    await page.selectOption('#sample', sample);
    const shown = await triangleCount(page);
    await page.getByRole('button', { name: 'Get the code' }).click();
    const files = await savedBy(page, 'Save its files', count);
    await page.keyboard.press('Escape');
    // Browsers and Node may differ in the last digit of a sine, and so by a few triangles.
    expect((await runCopiedCode(page, files)) / shown, sample).toBeCloseTo(1, 1);
  }
});

test('a drawing’s layers can be chosen, and its arcs stay round', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Drawing with arcs');
  await page.getByText('Reading options').click();
  await page.getByLabel('Drawing layers').fill('Bore');
  await page.keyboard.press('Enter');
  await page.fill('#size', '1');
  expect(statistics(await shownMesh(page)).area / (Math.PI * 15 ** 2)).toBeCloseTo(1, 2);
});

test('a picture of a terrain is coloured by height, as the view is', async () => {
  const page = await open();
  await openFiles(page, { 'ground.asc': SITE['ground.asc'] });
  await page.selectOption('#color-by', 'height');
  expect((await download(page, 'svg'))['ground-mesh.svg']).toMatch(/>0 to [\d.]+</);
});
