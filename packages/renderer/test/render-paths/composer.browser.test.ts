import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('composer.page.ts', import.meta.url));

test("a composer without our pass gets the same flare at any exposure, unless the placement is 'scene'", async () => {
  const [atOne, ...lower] = await call('withoutPass', 'auto', [1, 0.1, 0.0001]);
  expect(atOne).toBeGreaterThan(5);
  expect(lower).toEqual([within(atOne, atOne / 20), within(atOne, atOne / 20)]);
  const [inScene, dimmed] = await call('withoutPass', 'scene', [1, 0.1]);
  expect([inScene, dimmed < inScene / 2]).toEqual([within(atOne, 0.01), true]);
});

test("no flare makes a half float infinite, and 'auto' leaves room for a bloom", async () => {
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

test('a FlarePass before a bloom feeds it, and disposing of one gives the placement back', async () => {
  const { means, placement } = await call('aroundBloom');
  expect([means[1] > 1.5 * means[0], placement]).toEqual([true, 'auto']);
});

test.each([true, false])("a helper's render does not shine through a wall; it comes first: %s", async (comesFirst) => {
  expect(await call('helperRender', comesFirst)).toBe(0);
});

test("a target that comes before the canvas in each frame gets no flare, and a screenshot's does", async () => {
  expect(await call('targets')).toEqual({ forRefraction: false, forScreenshot: true });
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
