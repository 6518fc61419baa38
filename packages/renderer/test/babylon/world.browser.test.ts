import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('world.page.ts', import.meta.url));

test.each([
  ['a dark light', true],
  ['a spot that faces down', true],
  ['a directional light with a position', true],
  ['a node', true],
  ['a light in fog', true],
  ['a light in a scene with flares off', false],
  ['a light behind a mesh', true],
  ['a light behind a blocker', false],
])('a converted system on %s looks as it did', async (name, isLit) => {
  expect(await call('converted', name)).toEqual({ worst: within(0, 4), isLit });
});

test('a converted system finds a texture that was a data URL', async () => {
  expect(await call('converted', 'a node', false)).toEqual({ worst: within(0, 4), isLit: true });
});

test('renderingGroupId puts the flares under a later group', async () => {
  expect(await call('bar')).toEqual([within(200, 50), within(200, 50)]);
  expect(await call('bar', 0)).toEqual([within(200, 50), 0]);
});

test('a missing depth texture and a camera that never renders are each reported once', async () => {
  expect(await call('faults')).toEqual([
    expect.stringMatching(/depth-pcf of "the lamp" has no depth texture.*depthTexture option/),
    expect.stringMatching(/rendered with another camera.*Leave the camera out/),
  ]);
});
