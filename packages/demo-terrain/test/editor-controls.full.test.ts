import { prime } from 'ecs-flare/definitions';
import type { Locator, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { ZEMAX } from '../../ecs-flare/test/lens-samples.js';
import { dropFlare, EMPTY_EDITOR, message, stored } from './editor-page.js';
import { brightness, drop, openFlare, PATIENCE, useSite } from './use-site.js';

const open = useSite(['editor']);
const OPTIONS = { viewport: { width: 1130, height: 600 }, permissions: ['clipboard-read', 'clipboard-write'] };
const names = (page: Page) => expect.poll(() => page.locator('#elements button').allTextContents(), PATIENCE);
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

async function openWith(flare: object) {
  const page = await open(EMPTY_EDITOR, OPTIONS);
  await dropFlare(page, flare);
  return page;
}

/** Drags through some places, given as parts of an element's box. Returns the last in pixels. */
async function drag(over: Locator, ...places: number[][]) {
  await over.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await over.boundingBox())!;
  const points = places.map(([across, down]): [number, number] => [x + across * width, y + down * height]);
  const { mouse } = over.page();
  await mouse.move(...points[0]);
  await mouse.down();
  for (const point of points.slice(1)) await mouse.move(...point, { steps: 3 });
  await mouse.up();
  return points.at(-1)!;
}

test('a curve is drawn, dragged, typed and undone, and shows what it means', async () => {
  const page = await openWith({ curves: {}, elements: [{ kind: 'glow' }] });
  const field = page.locator('.points', { hasText: 'scale by screen' });
  const curve = () => stored(page, ({ curves }) => curves.scaleByScreen);
  expect(await field.locator('+ p').textContent()).toContain("from 0 at the picture's centre to 1 at its edge");
  await drag(field.locator('.plot'), [0.3, 0.4], [0.5, 0.25]);
  await curve().toEqual([[0, 1], near(0.5, 1.5), [1, 1]]);
  await drag(field.locator('.plot'), [0.5, 0.25], [1.3, 0.75]);
  await curve().toEqual([[0, 1], near(1, 0.5), [1, 1]]);
  await field.getByLabel('Factor').fill('7');
  await field.getByLabel('Factor').press('Enter');
  await curve().toEqual([
    [0, 1],
    [1, 7],
    [1, 1],
  ]);
  await field.getByText('Remove point').click();
  await curve().toHaveLength(2);
  await page.click('#undo');
  await curve().toHaveLength(3);
});

test('a gradient gets stops by a click, and colours from a picker', async () => {
  const page = await openWith({ elements: [{ kind: 'glow', name: 'a' }] });
  await page.getByText('a (glow)').click();
  const bar = page.locator('.gradient').first();
  const stops = () => stored(page, ({ elements }) => elements[0].gradient);
  await drag(bar, [0.2, 0.5]);
  await page.getByLabel('Colour of the stop').fill('#ff0000');
  await drag(bar, [0.6, 0.5], [0.8, 0.5]);
  await page.getByLabel('Colour of the stop').fill('#00aaff');
  await stops().toEqual([near(0.2, 1, 0, 0), near(0.8, 0, 0.4, 1)]);
  await bar.locator('.handle').first().dblclick();
  await stops().toEqual([near(0.8, 0, 0.4, 1)]);
});

test('elements are reordered by their grips', async () => {
  const page = await openWith({ elements: ['glow', 'ring', 'rays'].map((kind) => ({ kind })) });
  await drag(page.locator('.grip').first(), [0.5, 0.5], [0.5, 3]);
  await names(page).toEqual(['Whole flare: mine', 'ring', 'rays', 'glow']);
  await page.click('#undo');
  await names(page).toEqual(['Whole flare: mine', 'glow', 'ring', 'rays']);
});

test("the lens panel draws a chosen ghost's rays, and has a slider and a switch for each ghost", async () => {
  const page = await openWith(prime);
  await page.getByText('ghosts (lens)').click();
  await expect.poll(() => page.locator('.ghosts li').count(), PATIENCE).toBe(66);
  await page.getByText('surfaces 3 and 13').click();
  expect(await page.locator('.section polygon').count()).toBe(7);
  // The start, 13 surfaces, 10 more each way between the bounces, and the sensor.
  expect((await page.locator('.ray').nth(3).getAttribute('points'))?.split(' ')).toHaveLength(35);
  await page.getByLabel('f-number').fill('6');
  await page.getByLabel('Ghost 3 and 13').uncheck();
  await page.getByLabel('Ghost 1 and 2', { exact: true }).check();
  const ghosts = expect.arrayContaining([
    [0, 1, 1],
    [2, 12, 0],
  ]);
  await stored(page, ({ elements }) => elements[3]).toMatchObject({ fNumber: 8, ghosts });
});

test('a dropped lens file is imported and traced, and a bad one names its surface', async () => {
  const page = await openWith({ elements: [] });
  await page.selectOption('#backdrop', 'night');
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  const sky = () => brightness(page, [x + width * 0.4, y, width * 0.5, height * 0.4]);
  await expect.poll(sky, PATIENCE).toBeLessThan(25);
  await drop(page, 'bad.zmx', '', Buffer.from(ZEMAX.replace('SF5', 'MIRROR')));
  await message(page).toMatch(/unchanged: .*surface 4 \(line 26\) is a mirror/);
  await drop(page, 'doublet.zmx', '', Buffer.from(`\uFEFF${ZEMAX}`, 'utf16le'));
  await message(page).toMatch(/A lens of \d+\.\d mm, with 3 ghosts/);
  await names(page).toEqual(['Whole flare: mine', 'Doublet é (lens)']);
  await expect.poll(sky, PATIENCE).toBeGreaterThan(30);
});

test("the user's screenshot is the backdrop, the right way up, and the light plays along a drawn path", async () => {
  const page = await openWith({ elements: [{ kind: 'circle', size: 0.3, rim: 0, grain: 0 }] });
  const picture = new PNG({ width: 8, height: 8 });
  picture.data.set(picture.data.map((_, i) => (i % 4 === 3 ? 255 : i < 128 ? 0 : 120)));
  await page.setInputFiles('#screenshot-file', {
    name: 'game.png',
    mimeType: 'image/png',
    buffer: PNG.sync.write(picture),
  });
  const canvas = page.locator('canvas');
  const { x, y, width, height } = (await canvas.boundingBox())!;
  const at = (across: number, down: number) =>
    expect.poll(() => brightness(page, [x + width * across, y + height * down, 4, 4]), PATIENCE);
  await at(0.9, 0.9).toBe(120);
  await at(0.9, 0.1).toBe(0);

  await page.check('#record');
  await drag(canvas, [0.4, 0.2], [0.9, 0.2]);
  expect([await page.isChecked('#play'), await page.isChecked('#record')]).toEqual([true, false]);
  for (const across of [0.4, 0.9, 0.4]) await at(across, 0.2).toBeGreaterThan(200);
  await drag(canvas, [0.6, 0.2]);
  expect(await page.isChecked('#play')).toBe(false);
});

test('a link carries a flare without its pictures, and leaves the stored work alone', async () => {
  const page = await openWith({
    ...prime,
    elements: [...prime.elements, { kind: 'image', image: 'data:,', enabled: false }],
  });
  await page.click('#link');
  await message(page).toContain('Pictures left out of the link: 1');
  const link: string = await page.evaluate('navigator.clipboard.readText()');
  expect(link.length).toBeLessThan(2000);

  const other = await openWith({ elements: [] });
  await other.goto(link.slice(0, -20));
  await message(other).toContain('cut short');
  await other.goto('about:blank');
  await other.goto(link);
  await message(other).toMatch(/from a link.*lacks 1 of them/);
  expect((await openFlare(other)).name).toBe('mine');
  await other.getByLabel('Shown').first().uncheck();
  await stored(other, (flare) => flare).toEqual({
    ...prime,
    elements: prime.elements.map((element, i) => (i ? element : { ...element, enabled: false })),
  });
});
