import { statistics } from 'meshwright';
import { expect, test } from 'vitest';
import { choose, painted, PHONE, placeIn, settled, shownMesh, triangleCount, usePlayground } from './playground.js';

const open = usePlayground();
const square = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];
const areaShown = async (page) => statistics(await shownMesh(page)).area;

async function drag(page, from, to) {
  await page.mouse.move(...(await placeIn(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await placeIn(page, ...to)), { steps: 5 });
  await page.mouse.up();
}

test('a mouse draws an outline and a hole, drags points, and undoes', async () => {
  const page = await open();
  await page.getByRole('button', { name: 'New drawing' }).click();
  expect(await triangleCount(page)).toBe(0);
  const draw = async (corners) => {
    for (const corner of [...corners, corners[0]]) await page.mouse.click(...(await placeIn(page, ...corner)));
  };
  await draw(square(0.2, 0.8));
  const solid = await areaShown(page);
  await draw(square(0.4, 0.6));
  const holed = await areaShown(page);
  expect(holed / solid).toBeCloseTo(8 / 9, 2);

  await choose(page, 'Edit');
  await drag(page, [0.2, 0.2], [0.35, 0.2]);
  expect((await areaShown(page)) / solid).toBeCloseTo(8 / 9 - 1 / 8, 2);
  await page.keyboard.press('Control+z');
  expect(await areaShown(page)).toBe(holed);

  await drag(page, [0.5, 0.8], [0.5, 0.9]);
  expect((await areaShown(page)) / solid).toBeCloseTo(8 / 9 + 1 / 12, 2);
  await page.getByRole('button', { name: 'Delete point' }).click();
  expect(await areaShown(page)).toBe(holed);
});

test('the keyboard alone draws and edits', async () => {
  const page = await open();
  const press = async (keys) => {
    await page.locator('canvas').first().focus();
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await page.getByRole('button', { name: 'New drawing' }).press('Enter');
  await press('Enter ArrowRight ArrowRight Enter ArrowUp ArrowUp Enter ArrowLeft ArrowLeft Enter c');
  const whole = await areaShown(page);
  expect(whole).toBeGreaterThan(0);

  await page.getByRole('radio', { name: 'Draw' }).press('ArrowRight');
  await press('n ArrowLeft ArrowLeft');
  expect((await areaShown(page)) / whole).toBeCloseTo(1.5, 1);
  await press('Delete');
  expect((await areaShown(page)) / whole).toBeCloseTo(0.5, 1);
  await press('p i ArrowDown ArrowLeft');
  expect((await areaShown(page)) / whole).toBeCloseTo(1, 1);
});

test('deleting a point of a region’s border keeps the other segments', async () => {
  const page = await open();
  await page.selectOption('#sample', 'Power cable');
  await choose(page, 'Segments');
  const before = statistics(await shownMesh(page));
  await choose(page, 'Edit');
  for (const key of ['p', 'p', 'Delete']) await page.locator('canvas').first().press(key);
  const after = statistics(await shownMesh(page));
  expect([after.pointCount, after.segmentCount]).toEqual([before.pointCount - 1, before.segmentCount - 2]);
});

test('on a phone, fingers draw, drag and pinch, and nothing is too wide', async () => {
  const page = await open(PHONE);
  const protocol = await page.context().newCDPSession(page);
  const swipe = async (...steps) => {
    for (const [index, fingers] of steps.entries()) {
      const places = await Promise.all(fingers.map((finger) => placeIn(page, ...finger)));
      const touchPoints = places.map(([x, y], id) => ({ x, y, id }));
      await protocol.send('Input.dispatchTouchEvent', { type: index === 0 ? 'touchStart' : 'touchMove', touchPoints });
    }
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };

  await page.getByRole('button', { name: 'New drawing' }).tap();
  await settled(page);
  for (const corner of square(0.3, 0.7)) await page.touchscreen.tap(...(await placeIn(page, ...corner)));
  await page.getByRole('button', { name: 'Close outline' }).tap();
  const drawn = await areaShown(page);
  await choose(page, 'Edit');
  await swipe([[0.3, 0.3]], [[0.2, 0.3]], [[0.1, 0.3]]);
  expect((await areaShown(page)) / drawn).toBeCloseTo(1.25, 1);

  await choose(page, 'Pan');
  const { pixels } = await painted(page);
  await swipe(
    [
      [0.2, 0.5],
      [0.8, 0.5],
    ],
    [
      [0.3, 0.5],
      [0.7, 0.5],
    ],
    [
      [0.35, 0.5],
      [0.65, 0.5],
    ],
  );
  expect((await painted(page)).pixels / pixels).toBeCloseTo(0.25, 1);

  expect(await page.isVisible('#key-hint')).toBe(false);
  await page.selectOption('#rival-queue', 'heapQueue');
  await settled(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
