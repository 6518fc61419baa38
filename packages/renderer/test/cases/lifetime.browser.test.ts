import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from './each.js';
import { survivesLoss } from './hosts.js';

const call = useModule(new URL('lifetime.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test("case 20: 100 cycles of create and dispose balance, and the game's objects survive", async () => {
    const { counts, difference } = await call('createAndDispose', host, 100);
    expect(counts).toEqual(Array(100).fill(counts[0]));
    expect(difference).toBe(0);
  });

  test('case 24: removed lights and occluders are freed, and no other is skipped', async () => {
    expect(await call('removal', host)).toEqual({ lit: [255, 0, 0, 255, 0, 0, 255, 0, 0], counts: [3, 0] });
  });

  test('case 25: NaN is reported once, harms no other, and is forgiven', async () => {
    const problems = Array(2).fill(expect.stringContaining('is skipped'));
    expect(await call('badData', host)).toEqual({ problems, unharmed: 1, mended: [1, 0] });
  });
});

test.each(HOSTS.filter(survivesLoss))(
  '%s, case 21: the context or the device is lost in mid-fade, and comes back',
  async (host) => {
    expect(await call('lostContext', host)).toEqual({
      midFade: within(0.3, 0.02),
      peak: within(150, 50),
      difference: 0,
    });
  },
);
