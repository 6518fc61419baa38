import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('attach.page.ts', import.meta.url));

test("in the game's own world, depth filtering reads the depth renderer's map", async () => {
  expect(await call('depthRenderer')).toEqual({ raw: within(0.5, 0.02), inWorld: 1 });
});

test.each([false, true])("the game's next frame is unchanged; with a pre-pass: %s", async (withPrePass) => {
  expect(await call('nextFrame', withPrePass)).toEqual({ flared: within(200, 55), difference: 0 });
});

// Only a browser that has WebGPU can make the engine.
test.runIf(HAS_WEBGPU)('WebGPU is refused clearly', async () => {
  expect(await call('onWebGpu')).toContain('Import attachFlares from @ecs-flare/renderer/babylon-webgpu');
});
