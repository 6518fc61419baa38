import { parseFlare } from 'ecs-flare';
import { headlamp } from 'ecs-flare/definitions';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { message, save, title } from './editor-page.js';
import { brightness, drop, PATIENCE, type, useSite } from './use-site.js';

const open = useSite(['editor']);
const names = (page: Page) => page.locator('#elements button').allTextContents();

async function openEditor() {
  const page = await open('editor.html', {
    viewport: { width: 1130, height: 600 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.selectOption('#preset', 'headlamp');
  await title(page).toContain('headlamp');
  return page;
}

test('a flare is edited, saved and reopened, and survives a reload', async () => {
  const page = await openEditor();
  await page.selectOption('#add', 'ring');
  await type(page, 'thickness', '0.3');
  await page.click('#duplicate');
  await type(page, 'name', 'twin');
  await page.click('#up');
  await page.click('#remove');
  await page.click('#undo');
  await page.click('#undo');
  await page.click('#redo');
  const file = await save(page);
  const ring = { kind: 'ring', position: 1.3, intensity: 0.06, thickness: 0.3 };
  expect(parseFlare(file)).toEqual({ ...headlamp, elements: [...headlamp.elements, { ...ring, name: 'twin' }, ring] });

  const before = await names(page);
  await page.reload();
  await expect.poll(() => names(page), PATIENCE).toEqual(before);
  await page.selectOption('#preset', 'classic');
  await page.setInputFiles('#file', {
    name: 'mine.json',
    mimeType: 'application/json',
    buffer: Buffer.from(`\uFEFF${file}`, 'utf16le'),
  });
  await expect.poll(() => names(page), PATIENCE).toEqual(before);
  expect(await save(page)).toEqual(file);

  await page.click('#copy');
  await message(page).toContain('clipboard');
  expect(await page.evaluate('navigator.clipboard.readText()')).toContain(`createFlare(${file.trim()})`);
});

test('the light and the occluder can be dragged, and an element can be soloed', async () => {
  const page = await openEditor();
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  await page.selectOption('#backdrop', 'day');
  await expect.poll(() => brightness(page, [x + width - 30, y + 10, 20, 20]), PATIENCE).toBeGreaterThan(90);
  await page.selectOption('#backdrop', 'night');
  const [centreX, centreY] = [Math.round(x + width / 2), Math.round(y + height / 3)];
  const lamp = () => expect.poll(() => brightness(page, [centreX - 5, centreY - 5, 10, 10]), PATIENCE);
  await page.mouse.click(centreX, centreY);
  await lamp().toBeGreaterThan(200);
  await page.getByText('mirrored ghost').click();
  await page.check('#solo');
  await lamp().toBeLessThan(40);
  await page.uncheck('#solo');
  await lamp().toBeGreaterThan(200);
  await page.mouse.move(x + width * 0.125, y + height * 0.6);
  await page.mouse.down();
  await page.mouse.move(centreX, centreY);
  await lamp().toBeLessThan(40);
});

test('a dropped picture becomes an element, and is saved inside the file', async () => {
  const page = await openEditor();
  await drop(page, 'speck.png', 'image/png', PNG.sync.write(new PNG({ width: 8, height: 4 })));
  await expect.poll(() => names(page), PATIENCE).toContain('speck.png (image)');
  expect(parseFlare(await save(page)).elements.at(-1)).toMatchObject({
    image: expect.stringMatching(/^data:image\/png/),
    size: [0.5, 0.25],
  });
});

test('a failed load or edit names its cause and leaves the work intact', async () => {
  const page = await openEditor();
  const files: [string, Uint8Array, string][] = [
    [
      'application/json',
      Buffer.from('{"version": 1, "elements": [{"kind": "glow", "colour": 1}]}'),
      'flare.elements[0] is "colour"',
    ],
    ['application/json', Buffer.from('{"version": 7}'), 'newer format'],
    ['image/png', Buffer.from('no picture'), 'cannot read it as a picture'],
    ['image/png', PNG.sync.write(new PNG({ width: 3000, height: 1 })), 'it is 3000 by 1 pixels'],
  ];
  for (const [mimeType, bytes, cause] of files) {
    await drop(page, 'file', mimeType, bytes);
    await message(page).toContain(cause);
  }
  await type(page, 'intensity', '-4');
  await message(page).toContain('flare.intensity is -4');
  expect(parseFlare(await save(page))).toEqual(headlamp);
});

test('text from a file is only ever shown as text', async () => {
  const page = await openEditor();
  const markup = '<b id="injected">bold</b>';
  await drop(
    page,
    'a.json',
    '',
    Buffer.from(JSON.stringify({ version: 1, name: markup, elements: [{ kind: 'glow', name: markup }] })),
  );
  await expect.poll(() => names(page), PATIENCE).toEqual([`Whole flare: ${markup}`, `${markup} (glow)`]);
  await drop(page, markup, '', Buffer.from(JSON.stringify({ [markup]: 1 })));
  await message(page).toContain(markup);
  expect(await page.locator('#injected').count()).toBe(0);
});
