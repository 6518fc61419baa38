// What every host must draw. This folder is the contract that a new adapter has to meet.
import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS, HOSTS } from '../games/hosts.js';

const call = useModule(new URL('picture.page.ts', import.meta.url));

const BRIGHT = within(200, 50);

describe.each(HOSTS)('%s', (host) => {
  test.each([false, true])(
    'targets that change in each frame all get the same flare; antialias: %s',
    async (antialias) => {
      const frames = await call('targets', host, antialias);
      expect(frames[0].raw).toEqual(within(0.5, 0.01));
      for (const { raw, peak } of frames) expect([raw, peak > 80]).toEqual([frames[0].raw, true]);
    },
  );

  test('a hidden light changes no byte, with the early-out or without', async () => {
    const { open, hidden } = await call('hiddenLight', host);
    expect(open).toBeGreaterThan(100);
    expect(hidden).toBe(0);
  });

  test('an occluder of our batch and one that the engine draws both count', async () => {
    expect(await call('bothPaths', host)).toEqual(within(0.25, 0.01));
  });

  test('a far pass and a cockpit pass both occlude', async () => {
    expect(await call('cockpit', host)).toEqual(within(0.25, 0.01));
  });

  test('ghosts pass through the centre of an offset, scissored viewport, and no pixel outside it changes', async () => {
    expect(await call('offsetViewport', host)).toEqual({ outside: 0, middle: [within(176, 0.5), within(54, 0.5)] });
  });

  test('each part of a split screen has its own visibility and fade', async () => {
    const { peaks, after } = await call('splitScreen', host);
    expect([peaks[0], peaks[1] > 150]).toEqual([0, true]);
    expect(after).toEqual([
      { raw: 1, faded: within(0.25, 1e-4) },
      { raw: 0, faded: within(0.5, 1e-4) },
    ]);
  });

  test('a size in pixels follows the pixel ratio', async () => {
    expect(await call('pixelSized', host)).toEqual(within(2, 0.03));
  });

  test('fog dims a lamp and then hides it, and a sun only if the game asks', async () => {
    const [near, halfway, ...rest] = await call('fog', host);
    expect([near, halfway / near, ...rest]).toEqual([BRIGHT, within(0.73, 0.03), 0, BRIGHT, BRIGHT, 0]);
  });
});

test.each(ADAPTERS)("%s: a flare's image loads by itself", async (host) => {
  expect(await call('imageFromUrl', host)).toBeGreaterThan(200);
});

test.each(['three', 'babylon'])('%s: a static occluder hides a light until it is removed', async (host) => {
  expect(await call('staticScene', host)).toEqual([within(0.5, 0.01), 1]);
});
