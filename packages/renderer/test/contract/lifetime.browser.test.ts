import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';
import { survivesLoss } from '../games/loss.js';

const call = useModule(new URL('lifetime.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test("dispose frees all that was made, the game's objects survive, and flares can be attached again", async () => {
    const { counts, difference, peak } = await call('createAndDispose', host);
    // A tracker that saw nothing would balance too.
    expect(counts).toEqual(Array(3).fill({ left: counts[0].left, freed: expect.toSatisfy((n: number) => n > 10) }));
    expect([difference, peak]).toEqual([0, within(150, 50)]);
  });

  test('removed lights and occluders are freed, and no other is skipped', async () => {
    expect(await call('removal', host)).toEqual({ lit: [255, 0, 0, 255, 0, 0, 255, 0, 0], counts: [3, 0] });
  });

  test('NaN is reported once, harms no other, and is forgiven', async () => {
    const problems = Array(2).fill(expect.stringContaining('is skipped'));
    expect(await call('badData', host)).toEqual({ problems, unharmed: 1, mended: [1, 0] });
  });

  test('after a cut to behind a wall, resetFades makes the next frame dark, also with the clock stopped', async () => {
    expect(await call('cut', host)).toEqual(Array(2).fill([within(200, 50), 0]));
  });

  test('a game that renders on demand is asked for frames just while a fade lasts', async () => {
    expect(await call('onDemand', host)).toEqual({
      still: { frames: 1, faded: 1 },
      hidden: { frames: within(12, 1), faded: 0 },
    });
  });
});

test.each(HOSTS.filter(survivesLoss))(
  '%s: the context or the device is lost in mid-fade, and comes back',
  async (host) => {
    expect(await call('lostContext', host)).toEqual({
      midFade: within(0.3, 0.02),
      peak: within(150, 50),
      difference: 0,
    });
  },
);
