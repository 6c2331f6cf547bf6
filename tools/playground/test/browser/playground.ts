import { readFileSync } from 'node:fs';
import { readJson } from 'meshwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBrowser } from './browser.js';

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

/** Returns a function that opens the page. A test fails if the page throws, logs an error or calls another host. */
export function usePlayground() {
  let session;
  const faults = [];
  beforeAll(async () => void (session = await startBrowser()));
  afterAll(() => session?.close());
  afterEach(async () => {
    for (const context of session.browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });

  return async (device = DESKTOP) => {
    const context = await session.browser.newContext({ ...device, permissions: ['clipboard-read', 'clipboard-write'] });
    context.setDefaultTimeout(120_000);
    context.on(
      'request',
      (request) =>
        /^(blob|data):/.test(request.url()) || request.url().startsWith(session.url) || faults.push(request.url()),
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.goto(session.url);
    await settled(page);
    return page;
  };
}

/** Waits until meshing and painting are done. The two frames let a change of size take effect. */
export async function settled(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}

export async function triangleCount(page, pane = 0) {
  await settled(page);
  return Number((await page.locator('.triangles').nth(pane).textContent()).replaceAll(',', ''));
}

export async function report(page) {
  await settled(page);
  return page.locator('.report').first().innerText();
}

export async function choose(page, name) {
  await page.getByRole('radio', { name, exact: true }).check();
  await settled(page);
}

/** `files` maps names to text. */
export async function openFiles(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open files' }).click();
  const list = Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await (await chooser).setFiles(list);
  await page.locator('#about', { hasText: list[0].name }).waitFor();
  await settled(page);
}

/** The downloaded files, by name. */
export async function download(page, format) {
  await settled(page);
  const downloads = [];
  const collect = (file) => downloads.push(file);
  page.on('download', collect);
  await page.selectOption('#format', format);
  await page.getByRole('button', { name: 'Download' }).click();
  await expect.poll(() => downloads.length).toBe(format === 'triangle' ? 3 : 1);
  page.off('download', collect);
  const files = {};
  for (const file of downloads) files[file.suggestedFilename()] = readFileSync(await file.path(), 'utf8');
  return files;
}

export async function shownMesh(page) {
  return readJson(Object.values(await download(page, 'json'))[0]).mesh;
}

/** The page position of a place in the first view, given as shares of its width and height. */
export async function placeIn(page, across, down) {
  const { x, y, width, height } = await page.locator('canvas').first().boundingBox();
  return [x + across * width, y + down * height];
}

/** What a view shows: the box around its painted pixels, how many there are, and how many have each colour. */
export async function painted(page, pane = 0) {
  await settled(page);
  return page
    .locator('canvas')
    .nth(pane)
    .evaluate((canvas) => {
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, width, height);
      const found = { left: width, top: height, right: 0, bottom: 0, pixels: 0, colors: {} };
      for (let pixel = 0; pixel < width * height; pixel++) {
        if (data[4 * pixel + 3] < 128) continue;
        const [x, y] = [pixel % width, Math.floor(pixel / width)];
        found.left = Math.min(found.left, x);
        found.right = Math.max(found.right, x);
        found.top = Math.min(found.top, y);
        found.bottom = y;
        found.pixels++;
        const color = `rgb(${data[4 * pixel]}, ${data[4 * pixel + 1]}, ${data[4 * pixel + 2]})`;
        found.colors[color] = (found.colors[color] ?? 0) + 1;
      }
      found.colors = Object.fromEntries(Object.entries(found.colors).filter(([, count]) => count >= 30));
      return found;
    });
}
