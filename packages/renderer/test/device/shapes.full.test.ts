import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';
import { ADAPTERS } from '../games/hosts.js';

const call = useModule(new URL('shapes.page.ts', import.meta.url));

test.each(ADAPTERS)("%s: engine tiles take a lamp's shape, and stop short of its own faces", async (host) => {
  for (const depth of [0.2, 0]) {
    const values = [1, within(0.8, 0.03), 0].map((value) => ({ 'texture-mask': value }));
    expect(await call('byEngine', host, depth)).toEqual(values);
  }
});
