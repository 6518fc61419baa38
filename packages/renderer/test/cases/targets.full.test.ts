import { describe, expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';

const call = useModule(new URL('targets.page.ts', import.meta.url));

describe.each(HOSTS)('%s', (host) => {
  test('a transparent canvas shows flares, with no square', async () => {
    for (let mix = 0; mix < 8; mix++) {
      const context = { alpha: !!(mix & 1), premultipliedAlpha: !!(mix & 2), stencil: !!(mix & 4) };
      const { red, green, corner, outside, overAlpha } = await call('transparentCanvas', host, context);
      expect(Math.min(red, green), JSON.stringify(context)).toBeGreaterThan(180);
      expect([corner, overAlpha]).toEqual([outside, 0]);
    }
  });
});
