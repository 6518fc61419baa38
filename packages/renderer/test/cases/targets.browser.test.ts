import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from './each.js';

const call = useModule(new URL('targets.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test.each([false, true])('case 1: targets that change each frame, antialias %s', async (antialias) => {
    const frames = await call('targets', host, antialias);
    expect(frames[0].raw).toEqual(within(0.5, 0.01));
    for (const { raw, peak } of frames) expect([raw, peak > 80]).toEqual([frames[0].raw, true]);
  });

  test.each([true, false])('case 2: a hidden light changes no byte, early-out %s', async (earlyOut) => {
    const { open, hidden } = await call('hiddenLight', host, earlyOut);
    expect(open).toBeGreaterThan(100);
    expect(hidden).toBe(0);
  });

  test('case 3: a transparent canvas shows flares, with no square', async () => {
    for (let mix = 0; mix < 8; mix++) {
      const context = { alpha: !!(mix & 1), premultipliedAlpha: !!(mix & 2), stencil: !!(mix & 4) };
      const { red, green, corner, outside, overAlpha } = await call('transparentCanvas', host, context);
      expect(Math.min(red, green), JSON.stringify(context)).toBeGreaterThan(180);
      expect([corner, overAlpha]).toEqual([outside, 0]);
    }
  });
});

test.each(HOSTS.filter((host) => !host.startsWith('plain')))("%s: a flare's image loads by itself", async (host) => {
  expect(await call('imageFromUrl', host)).toBeGreaterThan(200);
});
