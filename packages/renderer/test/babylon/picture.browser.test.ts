import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('picture.page.ts', import.meta.url));

test("a flare follows a spot's aim and a light's colour, and a mesh does not hide its own", async () => {
  expect(await call('lights')).toEqual({ toward: true, away: false, onTurnedParent: true, bulb: true, green: false });
});

test("in the default pipeline, the placement 'scene' adds linear HDR before bloom and image processing", async () => {
  // An exposure of a quarter takes 3 to 0.75, which a gamma of 2.2 shows as 224.
  expect(await call('composed', 3, false)).toEqual({ centre: within(224, 2), beside: 0 });
  expect((await call('composed', 3, true)).beside).toBeGreaterThan(30);
  expect((await call('composed', 1, true)).beside).toBe(0);
});

test('on a plain canvas, linear light of 0.2 shows as sRGB 124', async () => {
  expect(await call('onCanvas')).toEqual(within(124, 1));
});

test.each([
  ['clear of the border', -12],
  ['dimmed by the border', -28],
])('a converted LensFlareSystem matches the original to 4 of 255, mean 0.2: %s', async (_name, x) => {
  const { worst, mean, lit } = await call('sideBySide', x);
  expect(lit).toBeGreaterThan(1000);
  expect({ worst, mean }).toEqual({ worst: within(0, 4), mean: within(0, 0.2) });
});
