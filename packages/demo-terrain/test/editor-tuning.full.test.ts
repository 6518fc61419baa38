import { expect, test } from 'vitest';
import { OPTICAL_BENCH, ZEMAX } from '../../ecs-flare/test/lens-samples.js';
import { dropFlare, EMPTY_EDITOR, message, stored } from './editor-page.js';
import { brightness, control, drop, openFlare, PATIENCE, type, useSite } from './use-site.js';

const open = useSite(['editor']);

async function openWith(flare: object) {
  const page = await open(EMPTY_EDITOR, { viewport: { width: 1280, height: 720 } });
  await dropFlare(page, flare);
  return page;
}

test('a short drag makes a small change, a comma is a decimal point, and the sides of a size are linked', async () => {
  const page = await openWith({ elements: [{ kind: 'glow', name: 'a', size: [0.2, 0.1], intensity: 0.06 }] });
  await page.getByText('a (glow)').click();
  for (const name of ['tint', 'intensity', 'size x', 'size y', 'position'])
    expect((await control(page, name).boundingBox())!.y).toBeLessThan(640);
  for (const name of ['size x', 'intensity']) {
    const slider = page.getByLabel(`${name} slider`, { exact: true }).first();
    const { x, y, width, height } = (await slider.boundingBox())!;
    const thumb = x + 8 + ((width - 16) * +(await slider.inputValue())) / 1000;
    await page.mouse.move(thumb, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(thumb + 8, y + height / 2);
    await page.mouse.up();
  }
  await stored(page, ({ elements }) => elements[0].intensity).not.toBe(0.06);
  const { size, intensity } = (await openFlare(page)).elements[0];
  for (const ratio of [size[0] / 0.2, size[1] / 0.1, intensity / 0.06])
    expect(ratio).toSatisfy((r: number) => r > 1.1 && r < 1.7);
  await type(page, 'size x', '0,35');
  await type(page, 'position', 'far');
  await message(page).toContain('"far" is not a number');
  await stored(page, ({ elements }) => elements[0]).toEqual({
    kind: 'glow',
    name: 'a',
    size: [0.35, 0.175],
    intensity,
  });
});

test('undo keeps the scroll and the open groups, and Delete removes the element', async () => {
  const page = await openWith({ elements: [{ kind: 'glow', name: 'a' }] });
  await page.getByText('a (glow)').click();
  await page.locator('.lil-title', { hasText: 'shape' }).click();
  await page.locator('.lil-title', { hasText: 'series' }).click();
  await expect.poll(() => page.locator('.lil-transition').count(), PATIENCE).toBe(0);
  await type(page, 'bend deg', '9');
  const state = () =>
    page.evaluate(
      "[inspector.scrollTop, [...document.querySelectorAll('.lil-closed > .lil-title')].map((title) => title.textContent)]",
    );
  const before = await state();
  await page.keyboard.press('Control+z');
  expect(await control(page, 'bend deg').inputValue()).toBe('0');
  expect([before, await state()]).toEqual([[expect.toSatisfy((top: number) => top > 300), ['shape']], before]);
  await page.keyboard.press('Delete');
  await stored(page, ({ elements }) => elements).toEqual([]);
});

test("the preview is 16:9, and the light's kind, distance and angle drive the curves and their marks", async () => {
  const curves = {
    brightnessByDistance: [
      [40, 1],
      [50, 0],
    ],
    brightnessByAngle: [
      [30, 1],
      [45, 0],
    ],
  };
  const page = await openWith({ curves, elements: [{ kind: 'circle', size: 0.5, rim: 0, grain: 0 }] });
  await page.selectOption('#backdrop', 'night');
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  expect(width / height).toBeCloseTo(16 / 9, 2);
  const [left, top] = [x + width * 0.125, y + height * 0.6];
  const light = () => expect.poll(() => brightness(page, [left, top, 2, 2]), PATIENCE);
  const mark = (name: string) =>
    expect.poll(
      () =>
        page
          .locator('.points', { hasText: name })
          .locator('.mark')
          .evaluate((it: any) => it.offsetLeft / it.parentElement.clientWidth),
      PATIENCE,
    );
  await page.selectOption('#occluder', 'none');
  await page.mouse.click(left, top);
  await light().toBeGreaterThan(200);
  await type(page, 'light distance', '50');
  await light().toBeLessThan(40);
  await mark('brightness by distance').toBeCloseTo(0.5, 1);
  await page.selectOption('#light-kind', 'directional');
  await light().toBeGreaterThan(200);
  await page.selectOption('#light-kind', 'spot');
  await type(page, 'light distance', '5');
  await type(page, 'light angle', '45');
  await mark('brightness by angle').toBeCloseTo(0.5, 1);
  await light().toBeLessThan(40);
  await type(page, 'light angle', '29');
  await light().toBeGreaterThan(200);
  await mark('brightness by visibility').toBeCloseTo(1, 1);
  await page.selectOption('#occluder', 'solid');
  await mark('brightness by visibility').toBeCloseTo(0, 1);
});

test('a lens file gets its glasses and its setting in the editor, and ticking another lens swaps it in', async () => {
  const page = await openWith({ elements: [] });
  await drop(page, 'a.zmx', '', Buffer.from(ZEMAX.replace('SF5', 'HOUSE')));
  await message(page).toContain('unknown glass "HOUSE"');
  await page.getByLabel('Glasses').fill('house 1,67 32');
  await page.getByText('Read again').click();
  await stored(page, ({ elements }) => elements[0]?.surfaces[2].ior).toBe(1.67);
  await drop(page, 'b.txt', '', Buffer.from(OPTICAL_BENCH));
  await message(page).toContain('Setting 0 is used');
  await type(page, 'coatings nm', '550,5 600, 470');
  await page.getByLabel('Zoom or focus setting').fill('1');
  await page.getByText('Read again').click();
  const lenses = () =>
    stored(page, ({ elements }) =>
      elements.map(({ enabled, surfaces }: any) => [enabled ?? true, surfaces[0].thicknessMm]),
    );
  await lenses().toEqual([
    [false, 2],
    [true, 6],
  ]);
  await page.getByLabel('f-stop').fill('6,3');
  await page.getByLabel('f-stop').press('Enter');
  await stored(page, ({ elements }) => elements[1]).toMatchObject({ fNumber: 6.3, coatingsNm: [550.5, 600, 470] });
  await page.getByLabel('Shown').first().check();
  await lenses().toEqual([
    [true, 2],
    [false, 6],
  ]);
  await page.locator('#elements button').nth(1).click();
  await page.click('#duplicate');
  await lenses().toEqual([
    [false, 2],
    [true, 2],
    [false, 6],
  ]);
});

test('a new flare follows the disc as the preview zooms, and shimmers with no other cause to draw', async () => {
  const page = await openWith({ elements: [] });
  await page.click('#new');
  await page.selectOption('#light-kind', 'directional');
  const { x, y, width, height } = (await page.locator('canvas').boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
  const light = () => brightness(page, [x + width / 2 + 20, y + height / 2, 8, 8]);
  await expect.poll(() => page.textContent('#disc'), PATIENCE).toBe('disc 0.038');
  await type(page, 'reference disc', '0,038');
  const before = await light();
  await type(page, 'zoom', '4');
  await expect.poll(light, PATIENCE).toBeGreaterThan(before + 20);
  await page.locator('.lil-title', { hasText: 'shimmer' }).click();
  await type(page, 'intensity variation', '1');
  await stored(page, (flare) => flare).toMatchObject({ referenceDisc: 0.038, shimmer: { intensityVariation: 1 } });
  const seen = new Set<number>();
  await expect.poll(async () => seen.add(Math.round(await light())).size, PATIENCE).toBeGreaterThan(4);
});

test('a typed colour is stored, a slip costs no element and no click, and a size survives a change of unit', async () => {
  const page = await openWith({ elements: ['a', 'b'].map((name) => ({ kind: 'glow', name, size: 0.5 })) });
  const first = (pick: (element: any) => unknown) => stored(page, ({ elements }) => pick(elements[0]));
  await page.getByText('a (glow)').click();
  for (const [text, tint] of [
    ['#f00', [1, 0, 0]],
    ['0,5, 2, 1', [0.5, 2, 1]],
    ['#00ff0', [0.5, 2, 1]],
  ] as const) {
    await page.getByLabel('tint', { exact: true }).fill(text);
    await page.keyboard.press('Enter');
    await first((element) => element.tint).toEqual(tint);
  }
  await page.keyboard.press('Backspace');
  await message(page).toContain('"#00ff0" is not a colour');
  await control(page, 'size unit').selectOption('pixels');
  await first(({ size }) => size).toEqual([360, 360]);
  await expect.poll(() => control(page, 'size x').inputValue(), PATIENCE).toBe('360');
  await page.getByLabel('intensity slider', { exact: true }).fill('0');
  await control(page, 'name').fill('c');
  await page.getByText('b (glow)').click();
  expect(await control(page, 'name').inputValue()).toBe('b');
  await first(({ name, intensity }) => [name, intensity]).toEqual(['c', 0]);
});
