import {
  joinChunks,
  mesh,
  statistics,
  writableFormats,
  writeAnyFormat,
  writeGlb,
  writeTriangleFiles,
} from 'meshwright';
import { expect, test } from 'vitest';
import {
  choose,
  download,
  openFiles,
  report,
  runCopiedCode,
  settled,
  shownMesh,
  triangleCount,
  usePlayground,
} from './playground.js';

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
  [{ 'g.svg': `<svg xmlns="http://www.w3.org/2000/svg"><polygon points="${RING.join(' ')}"/></svg>` }, AREA],
  [{ 'h.json': JSON.stringify({ type: 'Polygon', coordinates: [RING] }) }, AREA],
];

test('every readable format opens, and its copied code makes the same mesh', async () => {
  const page = await open();
  await page.selectOption('#placement', 'circumcenter');
  for (const [files, area] of FILES) {
    const name = Object.keys(files).join();
    await openFiles(page, files);
    await page.fill('#maxArea', '0.1');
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
  await page.fill('#minAngle', '26');
  for (const sample of ['Iceland', 'Around the Alps', 'Power cable']) {
    await page.selectOption('#sample', sample);
    const shown = await triangleCount(page);
    expect(await runCopiedCode(page), sample).toBe(shown);
  }
});

test('dropped files open, and a finished mesh takes no other layer', async () => {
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
  expect(await page.getByRole('combobox', { name: 'other.csv' }).inputValue()).toBe('unused');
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
  expect(await download(page, 'glb')).toEqual({ 'l-mesh.glb': Buffer.concat([...writeGlb(shown)]).toString('hex') });
  await openFiles(page, await download(page, 'triangle'));
  expect((await shownMesh(page)).points).toEqual(shown.points);
});

test('six-node triangles are offered where the format holds them', async () => {
  const page = await open();
  await openFiles(page, { 'l.json': written('json') });
  const shown = await shownMesh(page);
  expect(await page.isVisible('#six-nodes')).toBe(false);
  await page.selectOption('#format', 'msh');
  await page.check('#six-nodes');
  expect(await download(page, 'msh')).toEqual({ 'l-mesh.msh': joinChunks(writeAnyFormat(shown, 'msh', { order: 2 })) });
});

test('the note of a download goes when the mesh changes', async () => {
  const page = await open();
  await download(page, 'poly');
  expect(await page.textContent('#download-status')).toBe('Wrote iceland-mesh.poly.');
  await page.selectOption('#sample', 'Gear with holes');
  expect(await page.textContent('#download-status')).toBe('');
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
    ['cut.dxf', '0\nSECTION\n2'],
    ['cut.shp', 'not one'],
    ['constructor', ''],
  ]) {
    await openFiles(page, { [name]: text });
    expect(await page.getByRole('alert').textContent()).toContain(name);
    expect(await page.locator('#injected, b').count()).toBe(0);
  }
  await openFiles(page, { 'letter.docx': 'Dear' });
  expect(await page.getByRole('alert').textContent()).toMatch(/^letter.docx is not a kind of file.*Open a drawing/);
  await openFiles(page, { 'line.csv': '0,0\n1,1\n2,2\n' });
  expect(await report(page)).toContain('encloses no area');
  await openFiles(page, { 'twice.csv': '0,0\n1,0\n0,1\n1,0\n' });
  await settled(page);
  expect(await page.locator('.warning').count()).toBe(1);
});
