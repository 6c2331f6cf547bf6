import { statistics } from 'meshwright';
import { expect, test } from 'vitest';
import {
  choose,
  openFiles,
  painted,
  placeIn,
  report,
  settled,
  shownMesh,
  triangleCount,
  usePlayground,
} from './playground.js';

const open = usePlayground();
const RED = 'rgb(216, 27, 74)';
const widthOf = ({ left, right }) => right - left;

test('dragging, the wheel and the keys move a mesh of 200,000 triangles', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Gear with holes');
  await page.fill('#maxArea', '0.03');
  expect(await triangleCount(page)).toBeGreaterThan(200_000);
  const fitted = await painted(page);

  const [x, y] = await placeIn(page, 0.5, 0.5);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 90, y, { steps: 10 });
  await page.mouse.up();
  expect((await painted(page)).left - fitted.left).toBe(90);
  await page.mouse.wheel(0, 300);
  await expect.poll(async () => widthOf(await painted(page))).toBeLessThan(0.7 * widthOf(fitted));
  await page.keyboard.press('0');
  await page.keyboard.press('ArrowRight');
  expect((await painted(page)).left).toBeLessThan(fitted.left);
  await page.getByRole('button', { name: 'Fit' }).click();
  expect(await painted(page)).toEqual(fitted);
});

test('the view follows a gesture without waiting for the painter', async () => {
  const page = await open();
  const { left } = await painted(page);
  const movedLeft = await page.evaluate(async () => {
    Worker.prototype.postMessage = () => undefined;
    const canvas = document.querySelector('canvas');
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }));
    await new Promise(requestAnimationFrame);
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let least = canvas.width;
    for (let i = 0; i < data.length; i += 4) if (data[i + 3] >= 128) least = Math.min(least, (i / 4) % canvas.width);
    return least;
  });
  expect(movedLeft).toBeGreaterThan(left + 20);
});

test('compared views move together', async () => {
  const page = await open();
  await page.selectOption('#rival-queue', 'heapQueue');
  const before = await painted(page, 0);
  await page.locator('canvas').nth(1).press('-');
  const [first, second] = [await painted(page, 0), await painted(page, 1)];
  expect(widthOf(first)).toBeLessThan(0.8 * widthOf(before));
  for (const side of ['left', 'top', 'right', 'bottom']) expect(Math.abs(first[side] - second[side])).toBeLessThan(2);
});

test('a small shape at map coordinates looks as it does at the origin, however near', async () => {
  const page = await open();
  await choose(page, 'Carved');
  const pictures = [];
  for (const offset of [0, 2 ** 23]) {
    // The long edge passes through the middle of the view.
    const rows = [
      [0, 0],
      [1, 0],
      [0, 0.5],
    ].map((point) => point.map((value) => offset + value / 4).join(','));
    await openFiles(page, { [`at-${offset}.csv`]: rows.join('\n') });
    const whole = await painted(page);
    for (let step = 0; step < 36; step++) await page.locator('canvas').first().press('+');
    const near = await painted(page);
    const { width, height } = await page.locator('canvas').first().boundingBox();
    expect(near.pixels / (width * height)).toBeCloseTo(0.5, 2);
    pictures.push(whole);
  }
  expect(pictures[1]).toEqual(pictures[0]);
});

test('colours match their keys, and missed triangles are red', async () => {
  const page = await open();
  const colorsOf = (selector) => page.locator(selector).evaluateAll((keys) => keys.map((key) => key.style.background));
  const shown = async () => Object.keys((await painted(page)).colors);

  await page.selectOption('#sample', 'Power cable');
  const byLabel = await shown();
  const labelColors = await colorsOf('.key');
  expect(labelColors).toHaveLength(5);
  expect(byLabel).toEqual(expect.arrayContaining(labelColors));
  expect(byLabel).not.toContain(RED);

  await page.selectOption('#color-by', 'angle');
  const [byAngle, barColors] = [await shown(), await colorsOf('.bar')];
  expect(byAngle).toEqual(expect.arrayContaining(barColors.slice(20, 25)));
  expect(barColors.slice(0, 15).filter((color) => byAngle.includes(color))).toEqual([]);

  await page.selectOption('#color-by', 'quality');
  const [byQuality, qualityColors] = [await shown(), await colorsOf('.bar')];
  expect(byQuality).toEqual(expect.arrayContaining(qualityColors.slice(-5)));
  expect(await page.locator('.histogram figcaption').first().textContent()).toContain(
    statistics(await shownMesh(page)).meanAreaLengthRatio.toFixed(3),
  );

  await page.selectOption('#sample', 'Terrain');
  expect(await shown()).toContain((await colorsOf('.bar'))[0]);

  await page.selectOption('#sample', 'Sharp corners');
  expect(await shown()).toContain(RED);
  expect(await report(page)).toMatch(/\d+ triangles, marked in red, miss a bound at input corners/);
});

test('a click on a missed bound or a warning zooms to each of its places in turn', async () => {
  const page = await open();
  const colorAtMiddle = async () => {
    await settled(page);
    return page
      .locator('canvas')
      .first()
      .evaluate((canvas) => {
        const [red, green, blue] = canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
        return `rgb(${red}, ${green}, ${blue})`;
      });
  };
  await page.selectOption('#sample', 'Sharp corners');
  expect(await colorAtMiddle()).not.toBe(RED);
  for (const place of [1, 2]) {
    await page.locator('.missed button').click();
    expect(await colorAtMiddle()).toBe(RED);
    expect(await page.textContent('.missed .action')).toMatch(new RegExp(`^${place} of`));
  }

  // The repeated point is the top left corner, so the mesh then fills the lower right of the view.
  await openFiles(page, { 'twice.csv': '0,0\n9,0\n9,9\n0,9\n0,9\n' });
  await page.locator('.warning button').click();
  const { width, height } = await page.locator('canvas').first().boundingBox();
  const { pixels, right, bottom } = await painted(page);
  expect(pixels / (width * height)).toBeCloseTo(0.25, 1);
  expect([right, bottom]).toEqual([Math.ceil(width) - 1, Math.ceil(height) - 1]);
});

test('a warning about many places names the one on show, and counts the rest', async () => {
  const page = await open();
  const row = Array.from({ length: 12 }, (_, x) => `${x},${x % 2}\n`).join('');
  await openFiles(page, { 'repeats.csv': row + row });
  const texts = [];
  for (const place of [1, 2]) {
    await page.locator('.warning button').click();
    const text = await page.textContent('.warning');
    expect(text).toMatch(new RegExp(`^${place} of 8 .*: [^,]* and 11 more\\.$`));
    texts.push(text.split(':').at(-1));
  }
  expect(texts[0]).not.toBe(texts[1]);
});

test('Tab reaches every control, and each has a name', async () => {
  const page = await open();
  await page.getByText('Cleaning', { exact: true }).press('Enter');
  const stops = page.locator(
    ':is(button, select, input:not([type=radio]), input:checked, canvas):visible:not(:disabled)',
  );
  await stops.evaluateAll((all) => all.forEach((stop) => (stop.onfocus = () => (stop.dataset.reached = 'yes'))));
  for (let left = 2 * (await stops.count()); left > 0; left--) await page.keyboard.press('Tab');
  const missed = await stops.evaluateAll((all) =>
    all.filter((stop) => !stop.dataset.reached).map((stop) => stop.outerHTML),
  );
  expect(missed).toEqual([]);
  const unnamed = /- (button|combobox|slider|spinbutton|radio|checkbox|textbox|application)(?! ")/;
  expect(await page.locator('body').ariaSnapshot()).not.toMatch(unnamed);
});
