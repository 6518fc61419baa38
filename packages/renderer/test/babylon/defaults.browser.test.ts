import { expect, test } from 'vitest';
import { otherBrowser } from '../../../../tools/src/browser/other-browsers.js';
import { sharedPage } from '../../../../tools/test/shared-browser.js';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('defaults.page.ts', import.meta.url));

test('with nothing marked, walls, clouds and moons hide the sun, and skies and backdrops do not', async () => {
  expect(await call('unmarked')).toEqual({
    wall: 0,
    'box that follows the eye': 1,
    'ball that tests an alpha which it lacks': 1,
    'half a sphere': 1,
    "camera's backdrop": 1,
    'clouds that follow the eye': 0.25,
    'moon that follows the eye': 0,
  });
});

test('with no camera named, the flare is drawn once, and outlasts a call of draw and a switch of cameras', async () => {
  expect(await call('withNoCamera')).toEqual(Array(4).fill(within(124, 1)));
});

// Only Chromium can be told to collect its garbage.
test.skipIf(otherBrowser())('a level that is disposed after the next is attached is freed', async () => {
  await call('changeLevels', 4);
  await (await sharedPage()).page.requestGC();
  expect(await call('countLevelsKept')).toBe(0);
});
