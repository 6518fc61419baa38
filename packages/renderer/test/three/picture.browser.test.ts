import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('picture.page.ts', import.meta.url));

test("a flare follows a spot's aim and a light's colour, and a mesh does not hide its own", async () => {
  expect(await call('lights')).toEqual({ toward: true, away: false, bulb: true, green: false });
});

test.each(['EffectComposer', 'postprocessing'])(
  "in %s, the placement 'scene' adds linear HDR before bloom and tone mapping",
  async (kind) => {
    // Reinhard takes 3 to 0.75, which sRGB shows as 225.
    expect(await call('composed', kind, 3, false)).toEqual({ centre: within(225, 2), beside: 0 });
    expect((await call('composed', kind, 3, true)).beside).toBeGreaterThan(30);
    expect((await call('composed', kind, 1, true)).beside).toBe(0);
  },
);

test('on a plain canvas, linear light of 0.2 shows as sRGB 124', async () => {
  expect(await call('onCanvas')).toEqual(within(124, 1));
});

test("three's SunLight is a sun", async () => {
  expect(await call('sunLight')).toEqual({ peak: within(200, 50), difference: 0 });
});
