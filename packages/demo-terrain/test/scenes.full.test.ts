import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../tools/src/browser/launch.js';
import { METHOD_NAMES } from '../../../tools/src/scene/scene.js';
import { brightness, control, PATIENCE, useSite } from './use-site.js';

const open = useSite(['index', 'planets', 'night']);
const numberIn = async (page: Page, id: string) => Number.parseFloat((await page.textContent(`#${id}`)) ?? '');
const visibility = (page: Page) => expect.poll(() => numberIn(page, 'visibility'), PATIENCE);
const compared = async (page: Page, method: string) => Number.parseFloat(await control(page, method).inputValue());
const glError = (page: Page) => page.evaluate("document.querySelector('canvas').getContext('webgl2').getError()");

const openComparison = (page: Page) => page.getByText('Each method: value, lag').click();

async function openTerrain(initScript = '') {
  const page = await open('', {}, initScript);
  await control(page, 'Clouds').fill('0');
  await control(page, 'Clouds').blur();
  await visibility(page).toBeGreaterThan(0.95);
  return page;
}

/** The terrain's sun has a veil, a core and spikes. Its ghosts are traced. */
const SUN_SPRITES = 3;
const AROUND_THE_SUN = [215, 150, 120, 120];

test('driven by keys, the flare dims behind a ridge and comes back', async () => {
  const page = await openTerrain();
  const open = await brightness(page, AROUND_THE_SUN);
  await page.keyboard.down('a');
  await visibility(page).toBe(0);
  await page.keyboard.up('a');
  await expect.poll(() => brightness(page, AROUND_THE_SUN), PATIENCE).toBeLessThan(open - 40);
  await page.keyboard.press('r');
  await visibility(page).toBeGreaterThan(0.95);
  await expect.poll(() => brightness(page, AROUND_THE_SUN), PATIENCE).toBeGreaterThan(open - 8);

  await page.keyboard.down('ArrowRight');
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBe(0);
  await page.keyboard.press('Escape');
  await page.keyboard.up('ArrowRight');
  await page.keyboard.press('r');
  expect(await page.getByText('The controls are off').isVisible()).toBe(true);
  await page.screenshot();
  expect(await numberIn(page, 'sprites')).toBe(0);
  await page.keyboard.press('Enter');
  await page.keyboard.press('r');
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBeGreaterThanOrEqual(SUN_SPRITES);
  expect(await glError(page)).toBe(0);
});

test('the keys reach the scene again after Esc, and after a click on any kind of setting', async () => {
  const page = await open('planets.html');
  const method = control(page, 'Method (F)');
  const leave = () => page.keyboard.press('Escape');
  const steps = [
    () => leave().then(leave),
    () => leave().then(() => page.mouse.click(400, 300)),
    () => control(page, 'Exposure effect').click(),
    () => control(page, 'Moon').click(),
    () => control(page, 'Flare').focus(),
  ];
  for (const [i, step] of steps.entries()) {
    await step();
    await page.keyboard.press('f');
    await expect.poll(() => method.inputValue(), { ...PATIENCE, message: `step ${i}` }).toBe(METHOD_NAMES[i + 1]);
  }
  // A list has the arrows only when Tab led to it.
  const flare = control(page, 'Flare');
  await flare.focus();
  await page.keyboard.press('ArrowDown');
  expect(await flare.inputValue()).toBe('scifi');
  await control(page, 'Moon moves').press('Tab');
  await page.keyboard.press('ArrowDown');
  expect(await flare.inputValue()).toBe('star');
});

test('a stick moves, a stick press resets, and a drag turns', async () => {
  const page = await openTerrain(
    'globalThis.pad = { connected: true, axes: [0, 0, 0, 0], buttons: [] }; navigator.getGamepads = () => [pad];',
  );
  await page.evaluate('pad.axes[0] = -1');
  await visibility(page).toBe(0);
  await page.evaluate('pad.axes[0] = 0; pad.buttons[11] = { pressed: true }');
  await visibility(page).toBeGreaterThan(0.95);
  await page.evaluate('pad.buttons = []');
  await page.mouse.move(660, 300);
  await page.mouse.down();
  await page.mouse.move(20, 300);
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBe(0);
});

test('F cycles the methods, each sees the sun, and the sun sets with the time of day', async () => {
  const page = await openTerrain();
  await openComparison(page);
  for (const method of [...METHOD_NAMES.slice(1), METHOD_NAMES[0]]) {
    await page.keyboard.press('f');
    await expect.poll(() => control(page, 'Method (F)').inputValue(), PATIENCE).toBe(method);
    await expect.poll(() => compared(page, method), PATIENCE).toBeGreaterThan(0.9);
  }
  await control(page, 'Show query probes').check();
  await control(page, 'Time of day').fill('18.9');
  await visibility(page).toBe(0);
  expect(await glError(page)).toBe(0);
});

test('clouds dim the sun, alike when the game draws them and when rays meet their mask', async () => {
  // With the clock stopped the clouds stand still, and the hour moves the sun behind one.
  const stopClock =
    '{ const ask = requestAnimationFrame; requestAnimationFrame = (callback) => ask(() => callback(0)); }';
  const page = await open('', {}, stopClock);
  await openComparison(page);
  await control(page, 'Time of day').fill('18.25');
  await expect
    .poll(() => compared(page, 'ray-cast'), PATIENCE)
    .toSatisfy((value: number) => value > 0.1 && value < 0.9);
  const traced = await compared(page, 'ray-cast');
  await visibility(page).toSatisfy((value: number) => Math.abs(value - traced) < 0.05);
  await control(page, 'Clouds').fill('0');
  await visibility(page).toBe(1);
});

test('among the planets, texture masking sees the eclipse and the depth methods do not, and the page says why', async () => {
  const page = await open('planets.html');
  expect(await page.getByText('the depth buffer is cleared').isVisible()).toBe(true);
  await openComparison(page);
  await control(page, 'Moon moves').uncheck();
  await control(page, 'Moon').fill('0');
  await visibility(page).toBe(0);
  await expect
    .poll(
      () => Promise.all(['ray-cast', 'depth-pcf', 'occlusion-query'].map((method) => compared(page, method))),
      PATIENCE,
    )
    .toEqual([0, 1, 1]);
});

test('the night has hundreds of lights, and reduced motion turns the flash limit on', async () => {
  const page = await open('night.html', { reducedMotion: 'reduce' });
  await expect.poll(() => numberIn(page, 'lights'), PATIENCE).toBeGreaterThan(200);
  expect(await control(page, 'Flash limit').isChecked()).toBe(true);
  expect(await glError(page)).toBe(0);
});

test('the demo opens with no blocking read', async () => {
  const page = await openTerrain(`globalThis.waits = 0;
    { const { prototype } = WebGL2RenderingContext, read = prototype.readPixels;
      prototype.readPixels = function (...args) { waits += typeof args[6] !== 'number'; return read.apply(this, args); }; }`);
  expect(await page.evaluate('waits')).toBe(0);
});

test('without a GPU, the panel leaves no blank box in the picture where its mirror image would be', async () => {
  const url = new URL('planets.html', (await open('site.css')).url());
  const browser = await launchBrowser({ flags: ['--disable-gpu'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(url.href, PATIENCE);
  // The fault needs a panel with a layer of its own, which it gets or not by what else is on the page.
  await page.addStyleTag({ content: '.lil-root { will-change: transform }' });
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBeGreaterThan(0);
  // A clipped screenshot is composited anew, and does not show it.
  const { data } = PNG.sync.read(await page.screenshot(PATIENCE));
  const blues = Array.from({ length: 100 }, (_, x) => data[(550 * 1280 + 1100 + x) * 4 + 2]);
  expect(blues.filter((blue) => blue > 0 && blue < 255).length).toBeGreaterThan(90);
});

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

test.each(['index.html', 'planets.html', 'night.html'])('on an upright phone, %s shows flares', async (path) => {
  const page = await open(path, PHONE);
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBeGreaterThanOrEqual(SUN_SPRITES);
  expect(await page.getByText('Two fingers: move').isVisible()).toBe(true);
});

test('one finger turns, and two fingers move', async () => {
  const page = await open('', PHONE);
  const session = await page.context().newCDPSession(page);
  async function swipe(fingers: number, pixels: number) {
    const at = (x: number) => Array.from({ length: fingers }, (_, id) => ({ id, x: 195 + x, y: 500 + id * 80 }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(-pixels / 2) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(pixels / 2) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await visibility(page).toBeGreaterThan(0.3);
  await swipe(1, -380);
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBe(0);
  await swipe(1, 380);
  await expect.poll(() => numberIn(page, 'sprites'), PATIENCE).toBeGreaterThanOrEqual(SUN_SPRITES);
  // To the left, a ridge rises before the sun.
  await expect.poll(() => swipe(2, 200).then(() => numberIn(page, 'visibility')), PATIENCE).toBe(0);
});

test('without WebGL2 the page says so', async () => {
  const page = await open('', {}, 'HTMLCanvasElement.prototype.getContext = () => null');
  expect(await page.getByRole('alert').textContent()).toContain('needs WebGL2');
});
