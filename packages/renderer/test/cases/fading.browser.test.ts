import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS, methodNamesOf } from './each.js';

const call = useModule(new URL('fading.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test.each(['texture-mask', 'depth-pcf', 'occlusion-query'])(
    'case 15: with %s, a light pans out of the picture',
    async (method) => {
      const peaks: number[] = await call('panning', host, method, false);
      expect([peaks[0] > 150, peaks.at(-1)]).toEqual([true, 0]);
      expect(Math.max(...peaks.slice(1).map((peak, i) => Math.abs(peak - peaks[i])))).toBeLessThan(20);
      expect(Math.max(...(await call('panning', host, method, true)))).toBe(0);
    },
  );

  test('case 16: a fence gives the same fade at 30 and at 144 frames a second', async () => {
    const [slow, fast] = [await call('fence', host, 30, 2, false), await call('fence', host, 144, 2, false)];
    expect([Math.min(...fast), Math.max(...fast)]).toEqual([0, 1]);
    // The two share a moment each sixth of a second. An edge can pass up to one slow frame before it is seen.
    for (let sixth = 1; sixth <= 12; sixth++)
      expect(slow[sixth * 5 - 1]).toEqual(within(fast[sixth * 24 - 1], 1 / 30 / 0.1));
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    expect(mean(slow)).toEqual(within(mean(fast), 0.03));
  });

  test('case 16: the flash limit allows at most 3 flashes a second', async () => {
    const mostFlashes = (values: number[], rate: number) => {
      const peaks = values.map(
        (value, i) =>
          value > values[i - 1] && value >= values[i + 1] && value - Math.min(...values.slice(i, i + rate / 8)) > 0.01,
      );
      return Math.max(...peaks.map((_, from) => peaks.slice(from, from + rate).filter(Boolean).length));
    };
    expect(mostFlashes(await call('fence', host, 144, 7, false), 144)).toBeGreaterThanOrEqual(7);
    for (const rate of [30, 144])
      expect(mostFlashes(await call('fence', host, rate, 7, true), rate)).toEqual(within(2, 1));
  });

  test.each(methodNamesOf(host))(
    "case 18: with %s, a hidden light in a visible one's slot starts dark",
    async (method) => {
      expect(await call('reusedSlot', host, method)).toEqual({ before: within(200, 50), after: 0, reading: 0 });
    },
  );
});
