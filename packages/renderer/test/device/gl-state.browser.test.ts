import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('gl-state.page.ts', import.meta.url));

test.each([
  ['set before the renderer is made', 'early'],
  ['set after it', 'late'],
  ["set behind the context's back, with restoreState", 'unseen'],
])('odd state does not change the flares, and all of it comes back: %s', async (_name, when) => {
  expect(await call('oddState', when)).toEqual({ peak: within(150, 100), difference: 0, changed: [] });
});

test('a disposed renderer leaves the methods of the context as they were', async () => {
  expect(await call('ownMethods')).toEqual({ whileAlive: true, afterwards: [] });
});

test('a view that names its target draws there, and not into the bound one', async () => {
  expect(await call('namedTarget')).toEqual({ x: within(32, 0.5), onCanvas: 0, bound: null });
});
