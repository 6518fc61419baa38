import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS, inEachMethod } from '../games/hosts.js';

const call = useModule(new URL('views.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test('a left-handed scene and its twin give the same picture', async () => {
    const { difference, peak } = await call('handedness', host);
    expect(peak).toBeGreaterThan(100);
    expect(difference).toBeLessThanOrEqual(3);
  });

  test('two eyes have no vertical disparity, and time advances once', async () => {
    expect(await call('stereo', host)).toEqual({
      disparity: Array(2).fill(expect.closeTo(0, 1)),
      faded: Array(2).fill(within(0.75, 1e-4)),
    });
  });

  test('pixel ratios and sizes keep place, size and roundness', async () => {
    const frames = await call('resizing', host);
    const expected = {
      x: within(0.1, 0.004),
      y: within(0.625, 0.004),
      size: within(frames[0].size, 0.001),
      roundness: within(1, 0.02),
    };
    expect(frames).toEqual(Array(7).fill(expected));
  });

  test.each(['standard', 'reversed'])(
    'under an orthographic camera with %s depth, a lamp flares and is hidden along parallel rays',
    async (depth) => {
      const { open, half } = await call('orthographic', host, depth);
      expect(open).toMatchObject({ raw: 1, x: within(200, 0.5), y: within(108, 0.5) });
      expect(half).toEqual(inEachMethod(host, 0.5, 0.06));
    },
  );
});
