import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { joinChunks, mesh, statistics, writableFormats, writeAnyFormat, writeTriangleFiles } from 'meshwright';
import { expect, onTestFinished, test } from 'vitest';
import { choose, download, openFiles, report, settled, shownMesh, triangleCount, usePlayground } from './playground.js';

const open = usePlayground();

const RING = [
  [0, 0],
  [4, 0],
  [4, 1],
  [1, 1],
  [1, 3],
  [0, 3],
  [0, 0],
];
const [AREA, HULL_AREA] = [6, 9];
const COARSE = mesh({ rings: [RING.slice(1)] });
const SET = Object.fromEntries(
  Object.entries(writeTriangleFiles(COARSE)).map(([extension, text]) => [`set.${extension}`, joinChunks(text)]),
);
const written = (format) => joinChunks(writeAnyFormat(COARSE, format));

const FILES = [
  [{ 'a.geojson': JSON.stringify({ type: 'Polygon', coordinates: [RING] }) }, AREA],
  [{ 'b.json': written('json') }, AREA],
  [{ 'c.POLY': written('poly') }, AREA],
  [{ 'd.node': written('node') }, HULL_AREA],
  [{ [`it's "e".csv`]: `x,y\n${RING.slice(1).join('\n')}` }, HULL_AREA],
  [{ 'f.node': SET['set.node'], 'f.poly': SET['set.poly'] }, AREA],
  [SET, AREA],
];

/** Copies the code, and runs it in a folder that has Meshwright and the given files. */
async function runCopiedCode(page, files = {}) {
  await page.getByRole('button', { name: 'Get the code' }).click();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByText('Copied.').waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  await page.keyboard.press('Escape');

  const cwd = mkdtempSync(join(tmpdir(), 'meshwright-playground-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(
    fileURLToPath(new URL('../../node_modules/meshwright', import.meta.url)),
    join(cwd, 'node_modules/meshwright'),
  );
  for (const [name, text] of Object.entries({ ...files, 'mesh.mjs': code })) writeFileSync(join(cwd, name), text);
  return parseInt(execFileSync(process.execPath, ['mesh.mjs'], { cwd, encoding: 'utf8' }));
}

test('every readable format opens, and its copied code makes the same mesh', async () => {
  const page = await open();
  await page.selectOption('#placement', 'circumcenter');
  for (const [files, area] of FILES) {
    const name = Object.keys(files).join();
    await openFiles(page, files);
    await page.fill('#area', '0.1');
    const shown = statistics(await shownMesh(page));
    expect(shown.area, name).toBeCloseTo(area);
    expect(shown.maxArea, name).toBeLessThanOrEqual(0.1);
    expect(await runCopiedCode(page, files), name).toBe(shown.triangleCount);
    await choose(page, 'Segments');
    expect(statistics(await shownMesh(page)).area, name).toBeCloseTo(HULL_AREA);
    await choose(page, 'Refined');
  }
});

test('the copied code of a sample makes the same mesh', async () => {
  const page = await open();
  await page.selectOption('#placement', 'circumcenter');
  await page.selectOption('#queue', 'fifoQueue');
  await page.fill('#angle', '26');
  for (const sample of ['Iceland', 'Around the Alps', 'Power cable']) {
    await page.selectOption('#sample', sample);
    const shown = await triangleCount(page);
    expect(await runCopiedCode(page), sample).toBe(shown);
  }
});

test('dropped files open, and those left over are named', async () => {
  const page = await open();
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
      return transfer;
    },
    { 'other.csv': '0,0', ...SET },
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  expect(await page.isVisible('#drop-zone')).toBe(true);
  await page.dispatchEvent('#drop-zone', 'drop', { dataTransfer });
  await page.getByText('Not used: other.csv').waitFor();
  await choose(page, 'Carved');
  expect((await shownMesh(page)).triangles).toEqual(COARSE.triangles);
});

test('every writable format downloads as the library writes it', async () => {
  const page = await open();
  await openFiles(page, { 'l.json': written('json') });
  const shown = await shownMesh(page);
  for (const format of writableFormats) {
    const expected = joinChunks(writeAnyFormat(shown, format, { colorBy: 'angle', title: 'l.json' }));
    expect(await download(page, format)).toEqual({ [`l-mesh.${format}`]: expected });
  }
  await openFiles(page, await download(page, 'triangle'));
  expect((await shownMesh(page)).points).toEqual(shown.points);
});

test('the reading options apply', async () => {
  const page = await open();
  await openFiles(page, { 'table.csv': 'x,y,u,v\n0,0,0,0\n1,0,4,0\n0,1,0,4\n' });
  expect(statistics(await shownMesh(page)).area).toBeCloseTo(0.5);
  await page.getByText('Reading options').click();
  await page.getByLabel('CSV columns').fill('u, 4');
  await page.keyboard.press('Enter');
  expect(statistics(await shownMesh(page)).area).toBeCloseTo(8);
});

test('bad files are explained, and their text stays text', async () => {
  const page = await open();
  const markup = '<img src=x id=injected>';
  for (const [name, text] of [
    [`${markup}.poly`, '<b>'],
    ['alone.ele', SET['set.ele']],
    ['photo.png', ''],
    ['empty.csv', ''],
  ]) {
    await openFiles(page, { [name]: text });
    expect(await page.getByRole('alert').textContent()).toContain(name);
    expect(await page.locator('#injected, b').count()).toBe(0);
  }
  await openFiles(page, { 'line.csv': '0,0\n1,1\n2,2\n' });
  expect(await report(page)).toContain('encloses no area');
  await openFiles(page, { 'twice.csv': '0,0\n1,0\n0,1\n1,0\n' });
  await settled(page);
  expect(await page.locator('.warning').count()).toBe(1);
});
