import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson } from 'meshwright';
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import { startBrowser } from './browser.js';

const DESKTOP = { viewport: { width: 1280, height: 800 } };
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
    await page.getByText('More options').click();
    return page;
  };
}

/** Waits until meshing and painting are done. The two frames let a change of size take effect. */
export async function settled(page) {
  await page.locator('canvas').first().waitFor();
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

/** `files` maps names to text or bytes. */
export async function openFiles(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open files' }).click();
  const list = Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await (await chooser).setFiles(list);
  await page.locator('#about, #layers').filter({ hasText: list[0].name }).waitFor();
  await settled(page);
}

/** The files that a button saves, by name. */
export async function savedBy(page, button, count, encoding = 'utf8') {
  const downloads = [];
  const collect = (file) => downloads.push(file);
  page.on('download', collect);
  await page.getByRole('button', { name: button }).click();
  await expect.poll(() => downloads.length).toBe(count);
  page.off('download', collect);
  const files = {};
  for (const file of downloads) files[file.suggestedFilename()] = readFileSync(await file.path(), encoding);
  return files;
}

export async function download(page, format, count = format === 'triangle' ? 3 : 1) {
  await settled(page);
  await page.selectOption('#format', format);
  return savedBy(page, 'Download', count, format === 'glb' ? 'hex' : 'utf8');
}

/** Copies the code, and runs it in a folder that has Meshwright and the given files. */
export async function runCopiedCode(page, files = {}) {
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
