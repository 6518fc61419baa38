import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('occluders.page.ts', import.meta.url));
const about = (values: number[]) => values.map((value) => within(value, 0.02));

test.each([
  ['changed in place', 0],
  ['alpha-tested', 0],
  ['with an alpha map', 1],
  ['transparent', 1],
  ['skinned', 0],
  ['morphed', 0],
])('a mesh that is %s occludes, and follows a change', async (name, after) => {
  expect(await call('occluder', name)).toEqual(about([0.5, after]));
});
