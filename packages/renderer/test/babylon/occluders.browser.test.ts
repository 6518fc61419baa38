import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('occluders.page.ts', import.meta.url));
const about = (values: number[]) => values.map((value) => within(value, 0.02));

test.each([
  ['indexed', 0],
  ['unindexed', 1],
  ['interleaved', 0],
  ['quantized', 1],
  ['instanced', 0],
  ['thin-instanced', 0],
  ['with two materials', 1],
  ['alpha-tested', 0],
  ['transparent', 1],
  ['skinned', 0],
  ['morphed', 0],
])('a mesh that is %s occludes, and follows a change', async (name, after) => {
  expect(await call('occluder', name)).toEqual(about([0.5, after]));
});

test('marks, transforms, visibility, layers, geometry and removal follow by themselves', async () => {
  expect(await call('following')).toEqual(about([1, 0.5, 0, 1, 0, 1, 0, 1, 0, 0.5, 1]));
});
