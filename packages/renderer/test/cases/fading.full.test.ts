import { describe, expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS, methodNamesOf } from '../games/hosts.js';

const call = useModule(new URL('fading.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test.each(['texture-mask', 'depth-pcf', 'occlusion-query'])(
    'with %s, a light that pans out of the picture fades smoothly, and a hidden one does not reappear',
    async (method) => {
      const peaks: number[] = await call('panning', host, method, false);
      expect([peaks[0] > 150, peaks.at(-1)]).toEqual([true, 0]);
      expect(Math.max(...peaks.slice(1).map((peak, i) => Math.abs(peak - peaks[i])))).toBeLessThan(20);
      expect(Math.max(...(await call('panning', host, method, true)))).toBe(0);
    },
  );

  test.each(methodNamesOf(host))("with %s, a hidden light in a visible one's slot starts dark", async (method) => {
    expect(await call('reusedSlot', host, method)).toEqual({ before: within(200, 50), after: 0, reading: 0 });
  });
});
