import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('game-shaders.page.ts', import.meta.url));

test('an occluder that the game animates in its own shader occludes where it is drawn', async () => {
  expect(await call('customOccluder')).toEqual([
    { values: [1, 1], mapCorners: [255, 255] },
    { values: [within(0.5, 0.01), 1], mapCorners: [255, 0] },
    { values: [0, 1], mapCorners: [0, 0] },
  ]);
});

test("the game's shader reads raw and faded visibility in the same frame", async () => {
  expect(await call('gameShader')).toEqual({ halfHidden: [within(127.5, 2), within(204, 1)], notMeasured: [0, 0] });
});
