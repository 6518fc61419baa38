import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { HOSTS } from '../games/hosts.js';

const call = useModule(new URL('controls.page.ts', import.meta.url));

test.each(HOSTS)(
  '%s: a hidden lamp gives its place to a dim one, under the tint, and explain names it',
  async (host) => {
    const { red, green, explained } = await call('underBudget', host);
    expect([red.x, green.sum]).toEqual([within(92, 1), 0]);
    if (!host.startsWith('plain')) expect(explained).toEqual(['occluded', 2]);
  },
);
