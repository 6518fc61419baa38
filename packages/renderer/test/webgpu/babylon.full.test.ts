import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('babylon.page.ts', import.meta.url));

/** Where the red spot of the second sun is. */
const RED_Y = within(115.2, 1);

// Half of 0.4 gets through, which sRGB shows as 124.
test.each(['canvas', 'bundles', 'snapshot', 'a utility layer'])(
  'with MSAA and %s, a flare shows through a pane that Babylon draws',
  async (way) => {
    expect(await call('onCanvas', way)).toEqual(within(124, 2));
  },
);

test("in the default pipeline, the placement 'scene' adds linear HDR before bloom, the right way up", async () => {
  expect(await call('inPipeline', false)).toEqual({ centre: within(224, 2), beside: 0, redY: RED_Y });
  expect((await call('inPipeline', true)).beside).toBeGreaterThan(30);
});

test.each([true, false])('a frame graph gets flares; on WebGPU: %s', async (onWebGPU) => {
  expect(await call('inFrameGraph', onWebGPU)).toEqual({ centre: within(124, 2), redY: RED_Y });
});

test("depthPcf reads the depth renderer's map, whose rows run the other way than the canvas's", async () => {
  expect(await call('depthRenderer')).toEqual(within(0.5, 0.06));
});

test('a shader in WGSL hides what it draws', async () => {
  // The centroid of half a disc is 4 / 3π of its radius from the cut, and this disc's radius is 6.3 pixels.
  expect(await call('ownShader')).toEqual({
    drawn: within(0.5, 0.02),
    below: within(2.7, 0.5),
    stated: within(0.8, 0.02),
  });
});

test('a wrong engine, and one that lacks a field, are refused with what to do', async () => {
  expect(await call('refusals')).toEqual([
    expect.stringContaining('import from @ecs-flare/renderer/babylon'),
    expect.stringMatching(/Babylon\.js 9\.\S+ has no "_device".* It supports version 9/),
  ]);
});
