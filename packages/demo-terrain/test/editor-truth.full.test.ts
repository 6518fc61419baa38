// What the editor's controls, messages and thumbnails show is what the flare and the storage have.
import { wide } from 'ecs-flare/definitions';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { ZEMAX } from '../../ecs-flare/test/lens-samples.js';
import { dropFlare, EMPTY_EDITOR, message, stored, thumbnailOf, title } from './editor-page.js';
import { brightness, control, drop, openFlare, PATIENCE, type, useSite } from './use-site.js';

const open = useSite(['editor']);

async function openWith(flare: object, viewport = { width: 1130, height: 600 }) {
  const page = await open(EMPTY_EDITOR, { viewport });
  await dropFlare(page, flare);
  return page;
}

const fieldValues = (page: Page) =>
  page.locator('input, select').evaluateAll((all) => all.map((field: any) => [field.value, field.checked]));

test('after Back, each field has the value that it has on a fresh page, and a nudge starts from there', async () => {
  const page = await openWith({ elements: [{ kind: 'glow', name: 'a', intensity: 4, size: 2 }] });
  const fresh = await fieldValues(page);
  await page.getByText('a (glow)').click();
  await type(page, 'position', '2');
  await page.selectOption('#aspect', '4:3');
  await page.check('#solo');
  await page.goto(new URL('site.css', page.url()).href);
  await page.goBack();
  await title(page).toContain('mine');
  expect(await fieldValues(page)).toEqual(fresh);
  await page.getByLabel('intensity slider', { exact: true }).first().press('ArrowRight');
  await stored(page, ({ intensity }) => intensity).toBeCloseTo(1, 1);
});

test('a slider that is let go where it began stores what its box shows', async () => {
  const page = await openWith({ intensity: 1.2345, elements: [] });
  const slider = page.getByLabel('intensity slider', { exact: true }).first();
  await slider.dispatchEvent('input');
  await slider.dispatchEvent('pointerup');
  const shown = +(await control(page, 'intensity').inputValue());
  expect(shown).not.toBe(1.2345);
  await stored(page, ({ intensity }) => intensity).toBe(shown);
});

test('ticked ghosts are stored however fast the clicks, outlast a new f-number, and get their gains back', async () => {
  const { surfaces } = wide.elements.find((element) => element.kind === 'lens')!;
  const page = await openWith({ elements: [{ kind: 'lens', name: 'a', surfaces, keep: 6, fNumber: 2.8 }] });
  await page.getByText('a (lens)').click();
  const ticked = async () =>
    (await page.locator('.ghosts :checked').evaluateAll((all) => all.map((tick: any) => tick.ariaLabel))).sort();
  const drawn = () =>
    stored(page, ({ elements: [{ keep, ghosts = [] }] }) =>
      keep ? keep : ghosts.flatMap(([a, b, gain]: number[]) => (gain ? `Ghost ${a + 1} and ${b + 1}` : [])).sort(),
    );
  // No frame comes between these clicks.
  await page.evaluate(
    "for (const tick of [...document.querySelectorAll('.ghosts :checked')].slice(0, 3)) tick.click()",
  );
  const picked = await ticked();
  expect(picked).toHaveLength(3);
  await drawn().toEqual(picked);
  expect(await control(page, 'keep').inputValue()).toBe('0');

  const tick = page.getByLabel(picked[0], { exact: true });
  const gain = page.getByLabel(picked[0].replace('Ghost', 'Gain of'), { exact: true });
  await gain.fill('2,5');
  await tick.uncheck();
  await page.getByLabel('f-stop').fill('22');
  await page.getByLabel('f-stop').press('Enter');
  expect(await ticked()).toEqual(picked.slice(1));
  await page.reload();
  await page.getByText('a (lens)').click();
  await tick.check();
  expect([await ticked(), await gain.inputValue()]).toEqual([picked, '2.5']);
  await drawn().toEqual(picked);
  expect((await openFlare(page)).elements[0].ghosts).toContainEqual([expect.anything(), expect.anything(), 2.5]);
});

test('a half-typed glass refuses no later file, and each wrong key of dropped lens files is named', async () => {
  const page = await openWith({ elements: [] });
  await drop(page, 'a.zmx', '', Buffer.from(ZEMAX.replace('SF5', 'HOUSE')));
  await page.getByLabel('Glasses').fill('house 1,6');
  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['{"version":1,"surface":[]}'], 'a.lens.json'));
    dataTransfer.items.add(new File(['{"version":1,"elements":[{"radiusMm":30}]}'], 'b.lens.json'));
    dataTransfer.items.add(new File([${JSON.stringify(ZEMAX)}], 'good.zmx'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }`);
  await message(page).toMatch(/a\.lens\.json.*key of the lens is "surface".*b\.lens\.json.*"elements".*A lens of/);
  expect(await page.textContent('#message')).not.toContain('flare');
  await stored(page, ({ elements }) => elements.length).toBe(1);
});

test('a thumbnail has a sky where the preview has a screenshot', async () => {
  const page = await open(EMPTY_EDITOR);
  const green = new PNG({ width: 8, height: 8 });
  green.data.set(green.data.map((_, i) => (i % 2) * 255));
  const buffer = PNG.sync.write(green);
  await page.setInputFiles('#screenshot-file', { name: 'game.png', mimeType: 'image/png', buffer });
  const { x, y, width } = (await page.locator('canvas').boundingBox())!;
  const corner = () => expect.poll(() => brightness(page, [x + width - 8, y + 4, 4, 4]), PATIENCE);
  await corner().toBeCloseTo(85, 0);
  await type(page, 'name', 'mine');
  const [, greenInCorner, blueInCorner]: number[] = await page.evaluate(`(async () => {
    const context = new OffscreenCanvas(192, 108).getContext('2d');
    context.drawImage(await createImageBitmap(await (await fetch('${await thumbnailOf(page, 'mine')}')).blob()), 0, 0);
    return [...context.getImageData(188, 3, 1, 1).data];
  })()`);
  expect(blueInCorner).toBeGreaterThan(greenInCorner);
  await corner().toBeCloseTo(85, 0);
});

test.each([
  [390, 700],
  [1280, 720],
])('at %i by %i, a message shows beside its field, and that of a file is in view', async (width, height) => {
  const page = await openWith({ elements: [] }, { width, height });
  const boxOfMessage = async (text: string) => {
    await message(page).toContain(text);
    const box = (await page.locator('#message').boundingBox())!;
    expect([box.x, box.y, width - box.x - box.width, height + 1 - box.y - box.height]).toSatisfy((margins: number[]) =>
      margins.every((margin) => margin >= 0),
    );
    return box;
  };
  await drop(page, 'a.json', '', Buffer.from('{'));
  await boxOfMessage('a.json was not loaded');
  await control(page, 'scale').evaluate((field: any) => field.scrollIntoView({ block: 'center' }));
  const field = (await control(page, 'scale').boundingBox())!;
  await type(page, 'scale', 'big');
  const box = await boxOfMessage('"big" is not a number');
  expect(Math.abs(box.y - field.y)).toBeLessThan(40);
  expect(box.x + box.width).toBeGreaterThan(field.x);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
});
