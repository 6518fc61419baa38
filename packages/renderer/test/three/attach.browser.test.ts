import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('attach.page.ts', import.meta.url));

test("the game's next frame, its callbacks and its scene graph are unchanged", async () => {
  expect(await call('nextFrame')).toEqual({ flared: within(200, 55), difference: 0, calls: 4, children: 6 });
});

test('each eye of an ArrayCamera has its own viewport and visibility', async () => {
  expect(await call('arrayCamera')).toEqual({ left: 0, right: within(163.2, 0.5) });
});

test("the game's own world gets the entities, and only the chosen camera gets flares", async () => {
  const { withOtherCamera, found, entity } = await call('ownWorld');
  expect([withOtherCamera, found]).toEqual([null, [entity]]);
});

test('WebGPU and wrong arguments are refused clearly', async () => {
  const messages = [
    'Import attachFlares from @ecs-flare/renderer/three-webgpu',
    'camera is null',
    'is "flashlimit"',
    'FlareEmitter.scale is -1',
    'object is an object',
  ];
  expect(await call('refusals')).toEqual(messages.map((message) => expect.stringContaining(message)));
});
