import { expect, test } from 'vitest';
import { useModule, within } from '../../../tools/test/use-module.js';

const call = useModule(new URL('babylon.page.ts', import.meta.url));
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
])('case 8 and others: a mesh that is %s occludes, and follows a change', async (name, after) => {
  expect(await call('occluder', name)).toEqual(about([0.5, after]));
});

test('marks, transforms, visibility, layers, geometry and removal follow by themselves', async () => {
  expect(await call('following')).toEqual(about([1, 0.5, 0, 1, 0, 1, 0, 1, 0, 0.5, 1]));
});

test("a flare follows a spot's aim and a light's colour, and a mesh does not hide its own", async () => {
  expect(await call('lights')).toEqual({ toward: true, away: false, onTurnedParent: true, bulb: true, green: false });
});

test('in the default pipeline, flares add in linear HDR before bloom and image processing', async () => {
  // An exposure of a quarter takes 3 to 0.75, which a gamma of 2.2 shows as 224.
  expect(await call('composed', 3, false)).toEqual({ centre: within(224, 2), beside: 0 });
  expect((await call('composed', 3, true)).beside).toBeGreaterThan(30);
  expect((await call('composed', 1, true)).beside).toBe(0);
});

test('on a plain canvas, linear light of 0.2 shows as sRGB 124', async () => {
  expect(await call('onCanvas')).toEqual(within(124, 1));
});

test.each([
  ['clear of the border', -12],
  ['dimmed by the border', -28],
])('a converted LensFlareSystem matches the original to 4 of 255, mean 0.2: %s', async (_name, x) => {
  const { worst, mean, lit } = await call('sideBySide', x);
  expect(lit).toBeGreaterThan(1000);
  expect({ worst, mean }).toEqual({ worst: within(0, 4), mean: within(0, 0.2) });
});

test("case 23: in the game's own world, depth filtering reads the depth renderer's map", async () => {
  expect(await call('depthRenderer')).toEqual({ raw: within(0.5, 0.02), inWorld: 1 });
});

test.each([false, true])("case 22: the game's next frame is unchanged; with a pre-pass: %s", async (withPrePass) => {
  expect(await call('nextFrame', withPrePass)).toEqual({ flared: within(200, 55), difference: 0 });
});

test('WebGPU is refused clearly', async () => {
  expect(await call('onWebGpu')).toContain('WebGPUEngine is not supported');
});
