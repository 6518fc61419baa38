import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('composer.page.ts', import.meta.url));

test("the placement 'scene' adds light that a composer's exposure dims", async () => {
  const [inScene, dimmed] = await call('inSceneAt', [1, 0.1]);
  expect([inScene > 5, dimmed < inScene / 2]).toEqual([true, true]);
});

test('no flare makes a half float infinite, and a FlarePass leaves room for a bloom', async () => {
  expect(await call('overflow', 'scene', false)).toBeGreaterThan(50);
  expect(await call('overflow', 'auto', true)).toBeGreaterThan(50);
});

test('depth of field leaves the flare of a FlarePass as it is on the canvas', async () => {
  expect(await call('depthOfField')).toBeLessThanOrEqual(1);
});

test("under a FlarePass, a method that reads depth gets the scene's and not a later pass's", async () => {
  const [open, hidden] = await call('byDepth');
  expect([open > 5, hidden]).toEqual([true, 0]);
});

test('a FlarePass before a bloom feeds it', async () => {
  const [after, before] = await call('aroundBloom');
  expect(before).toBeGreaterThan(1.5 * after);
});

test('a FlarePass after SMAA still adds linear light', async () => {
  expect(await call('afterSmaa')).toBeLessThan(0.05);
});

test.each([true, false])("a helper's render does not shine through a wall; it comes first: %s", async (comesFirst) => {
  expect(await call('helperRender', comesFirst)).toBe(0);
});

test('a target gets a flare only from draw, once and with its mipmaps, and the canvas keeps its own', async () => {
  expect(await call('targets')).toEqual({ unasked: 0, asked: true, again: 0, inMipmap: true, onCanvas: 0 });
});

test('a scene that only ever goes into a target is told to call draw', async () => {
  expect(await call('neverOnScreen')).toEqual([expect.stringContaining('Call flares.draw()')]);
});

test("another camera gets flares after the game's code has thrown out of a render", async () => {
  const [before, after] = await call('afterThrow');
  expect([before > 5, after]).toEqual([true, before]);
});

test("a size in pixels is in the canvas's pixels, whatever the composer's resolution", async () => {
  const [onCanvas, composed] = await call('halfResolution');
  expect([onCanvas > 200, composed]).toEqual([true, within(onCanvas, onCanvas / 8)]);
});

test('addFlare in each frame keeps the light and its fade', async () => {
  expect(await call('animated')).toEqual({ faded: within(0.88, 0.08), entities: 1 });
});

test('a wrong placement, camera or flares is refused by name', async () => {
  expect(await call('refusals')).toEqual([
    expect.stringMatching(/placement.*manual/),
    expect.stringContaining('a camera of the engine'),
    expect.stringContaining('from attachFlares'),
  ]);
});
