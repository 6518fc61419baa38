import { expect, test } from 'vitest';
import { useModule, within } from '../../../tools/test/use-module.js';

const call = useModule(new URL('three.page.ts', import.meta.url));
const about = (values: number[]) => values.map((value) => within(value, 0.02));

test.each([
  ['indexed', 0],
  ['unindexed', 1],
  ['interleaved', 0],
  ['quantized', 1],
  ['instanced', 0],
  ['batched', 1],
  ['with two materials', 1],
  ['alpha-tested', 0],
  ['with an alpha map', 1],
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
  expect(await call('lights')).toEqual({ toward: true, away: false, bulb: true, green: false });
});

test.each(['EffectComposer', 'postprocessing'])(
  'in %s, flares add in linear HDR before bloom and tone mapping',
  async (kind) => {
    // Reinhard takes 3 to 0.75, which sRGB shows as 225.
    expect(await call('composed', kind, 3, false)).toEqual({ centre: within(225, 2), beside: 0 });
    expect((await call('composed', kind, 3, true)).beside).toBeGreaterThan(30);
    expect((await call('composed', kind, 1, true)).beside).toBe(0);
  },
);

test('on a plain canvas, linear light of 0.2 shows as sRGB 124', async () => {
  expect(await call('onCanvas')).toEqual(within(124, 1));
});

test.each([
  ['srgb', 1, 'canvas'],
  ['', 2, 'canvas'],
  ['srgb', 1, 'rgba16f'],
])(
  'Lensflare matches the original to 4 of 255, mean 0.2: colour space "%s", pixel ratio %i, %s',
  async (colorSpace, pixelRatio, target) => {
    const { worst, mean, lit } = await call('sideBySide', colorSpace, pixelRatio, target);
    expect(lit).toBeGreaterThan(1000);
    expect({ worst, mean }).toEqual({ worst: within(0, 4), mean: within(0, 0.2) });
  },
);

test('a Lensflare is hidden by unmarked meshes, as the original is, and follows its elements', async () => {
  expect(await call('unmarkedWall')).toEqual({ hidden: 0, open: within(200, 55), black: 0 });
});

test("case 22: the game's next frame, its callbacks and its scene graph are unchanged", async () => {
  expect(await call('nextFrame')).toEqual({ flared: within(200, 55), difference: 0, calls: 4, children: 6 });
});

test('each eye of an ArrayCamera has its own viewport and visibility', async () => {
  expect(await call('arrayCamera')).toEqual({ left: 0, right: within(163.2, 0.5) });
});

test("case 23: the game's own world gets the entities, and only the chosen camera gets flares", async () => {
  const { withOtherCamera, found, entity } = await call('ownWorld');
  expect([withOtherCamera, found]).toEqual([null, [entity]]);
});

test('WebGPU and wrong arguments are refused clearly', async () => {
  const messages = [
    'WebGPURenderer is not supported',
    'camera is undefined',
    'is "flashlimit"',
    'FlareEmitter.scale is -1',
    'object is an object',
  ];
  expect(await call('refusals')).toEqual(messages.map((message) => expect.stringContaining(message)));
});
