import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { DEVICES } from '../games/hosts.js';

const call = useModule(new URL('fades.page.ts', import.meta.url));

describe.each(DEVICES)('%s', (host) => {
  test('a fence gives the same fade at 30 and at 144 frames a second', async () => {
    const [slow, fast] = [await call('fence', host, 30, 2, false), await call('fence', host, 144, 2, false)];
    expect([Math.min(...fast), Math.max(...fast)]).toEqual([0, 1]);
    // The two share a moment each sixth of a second. An edge can pass up to one slow frame before it is seen.
    for (let sixth = 1; sixth <= 12; sixth++)
      expect(slow[sixth * 5 - 1]).toEqual(within(fast[sixth * 24 - 1], 1 / 30 / 0.1));
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    expect(mean(slow)).toEqual(within(mean(fast), 0.03));
  });

  test('the flash limit allows at most 3 flashes a second', async () => {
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
});
