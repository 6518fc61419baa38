import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('device.page.ts', import.meta.url));

test('an occluder that the game draws hides each light where it is drawn, the right way up', async () => {
  // The centroid of half a disc is 4 / 3π of its radius from the cut, and this disc's radius is 14.7 pixels.
  expect(await call('customOccluder')).toEqual({
    values: [within(0.5, 0.01), 0, 1],
    below: within(6.2, 0.5),
    map: [0, 255],
  });
});

test("the game's shader reads visibility in the same frame, and its code a little later", async () => {
  expect(await call('gameShader')).toEqual({
    inShader: [within(127.5, 2), within(204, 1)],
    first: null,
    inCode: within(0.5, 0.01),
  });
});

test('all methods and their options agree in one frame, on multisampled depth with a stencil', async () => {
  expect(await call('methods')).toEqual(Array(9).fill(within(0.5, 0.06)));
});

test("readbackAsync counts by colour on a canvas's own texture", async () => {
  expect(await call('byColor')).toEqual(within(0.25, 0.03));
});

test('query probes write no colour unless they are to be shown', async () => {
  expect([await call('probesShown', false), (await call('probesShown', true)) > 200]).toEqual([0, true]);
});

test('meshes and masks come back on a new device', async () => {
  expect(await call('afterLoss')).toEqual([within(0.5, 0.01), within(0.5, 0.01)]);
});

test('a target may be flipped, may encode by itself, and may be smaller than the viewport', async () => {
  // The last is read back as linear light.
  expect(await call('targets')).toEqual([within(124, 1), within(124, 1), within(51, 1)]);
});

test('after prepareFlares, the first frame makes no pipeline', async () => {
  expect(await call('prepared')).toEqual({ peak: true, made: [] });
});

test('each wrong use says what to do, and a validation error reaches onError', async () => {
  const messages = [
    'must be a GPUDevice',
    'from @ecs-flare/renderer/webgpu',
    'Use readbackAsync()',
    "View.target is null, but must be a GPUTexture, a canvas's context",
    'Import its factory from @ecs-flare/renderer/webgpu',
    'with the usage TEXTURE_BINDING',
    'configureView(view, { depthTexture })',
    'the usage TEXTURE_BINDING or COPY_SRC',
    "inside an occluder's draw",
    'WebGPU refused a call',
  ];
  expect(await call('misuse')).toEqual(messages.map((message) => expect.stringContaining(message)));
});

test('a float32 target that cannot be blended is reported once', async () => {
  expect(await call('float32Target')).toEqual([expect.stringContaining("'float32-blendable'")]);
});

test('ImageData and an SVG draw without the copies that Firefox gets wrong', async () => {
  // sRGB shows half of the light as 188.
  expect(await call('imageSources')).toEqual([within(188, 2), within(188, 2)]);
});
