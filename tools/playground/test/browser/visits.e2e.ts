import { expect, test } from 'vitest';
import { openFiles, painted, placeIn, settled, shownMesh, triangleCount, usePlayground } from './playground.js';

const open = usePlayground();

async function reload(page) {
  await settled(page);
  await page.reload();
  await settled(page);
}

test('a drawing, its settings and the view outlast a reload', async () => {
  const page = await open();
  await page.getByRole('button', { name: 'New drawing' }).click();
  await settled(page);
  for (const corner of ['0.3 0.3', '0.7 0.3', '0.5 0.8', '0.3 0.3']) {
    await page.mouse.click(...(await placeIn(page, ...corner.split(' ').map(Number))));
  }
  await page.getByRole('radio', { name: 'Pan' }).check();
  await page.fill('#size', '6');
  await page.selectOption('#queue', 'heapQueue');
  await page.selectOption('#color-by', 'quality');
  await page.getByRole('button', { name: 'Zoom out' }).click();
  const [mesh, picture] = [await shownMesh(page), await painted(page)];

  await reload(page);
  expect(await shownMesh(page)).toEqual(mesh);
  expect(await painted(page)).toEqual(picture);
  expect(await page.isVisible('#queue')).toBe(true);

  await page.getByRole('button', { name: 'Reset' }).click();
  expect([await page.inputValue('#size'), await page.inputValue('#queue')]).toEqual(['', 'shortestEdgeQueue']);
  expect(await triangleCount(page)).toBeLessThan(mesh.triangles.length / 3);
});

test('opened files outlast a reload', async () => {
  const page = await open();
  await openFiles(page, { 'corner.csv': '0,0\n4,0\n0,3\n' });
  const mesh = await shownMesh(page);
  await reload(page);
  expect(await shownMesh(page)).toEqual(mesh);
});

test('the page works where the browser keeps nothing', async () => {
  const page = await open();
  const first = await triangleCount(page);
  await page.selectOption('#sample', 'Gear with holes');
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is switched off.', 'SecurityError');
    };
  });
  await reload(page);
  expect(await triangleCount(page)).toBe(first);
});

test('the link leads to the manual, whose own links and pictures are all there', async () => {
  const page = await open();
  const pages = new Set([await page.getByRole('link', { name: 'Manual' }).evaluate(({ href }) => href)]);
  const manual = new URL('.', [...pages][0]).href;
  for (const url of pages) {
    await page.goto(url);
    expect(await page.locator('nav + main h1').count(), url).toBe(1);
    const { links, broken } = await page.evaluate(() => ({
      links: [...document.links].map(({ href }) => href.split('#')[0]),
      broken: [...document.images].filter(({ naturalWidth }) => naturalWidth === 0).map(({ src }) => src),
    }));
    expect(broken, url).toEqual([]);
    for (const link of links) if (link.startsWith(manual) && link.endsWith('.html')) pages.add(link);
  }
  expect(pages).toContain(`${manual}docs/guide.html`);
});
