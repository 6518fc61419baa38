import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('systems.page.ts', import.meta.url));

test('a LensFlareSystem is given back on removal and on dispose', async () => {
  expect(await call('givenBack')).toEqual([false, true, false, true]);
});

test('a system is hidden by its predicate, whatever is marked, and a light beside it as the picture shows', async () => {
  expect(await call('besideALight')).toEqual([
    [1, 0],
    [0, 0],
    [0, 1],
  ]);
});
