import { expect, test } from 'vitest';
import { useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('targets.page.ts', import.meta.url));

test("occlusionQuery measures on a headset's opaque framebuffer, and does not inspect it", async () => {
  expect(await call('onOpaqueFramebuffer')).toEqual({ value: within(0.5, 0.06), inspections: 0, errors: [] });
});

test('a multiview target gets one report, and no GL error', async () => {
  expect(await call('onMultiview')).toEqual([expect.stringContaining('OVR_multiview2')]);
});

test('RGBA32F draws with EXT_float_blend, and gets one report without', async () => {
  expect(await call('onFloat32', true)).toEqual({ isLit: true, errors: [] });
  expect(await call('onFloat32', false)).toEqual({
    isLit: false,
    errors: [expect.stringContaining('EXT_float_blend')],
  });
});

test.each(['RGBA8', 'SRGB8_ALPHA8', 'RGBA16F'].flatMap((format) => [0, 4].map((samples) => [format, samples])))(
  'the readbacks count colours on %s with %i samples, whatever the output',
  async (format, samples) => {
    expect(await call('countedOn', format, samples)).toEqual(new Array(4).fill(within(0.5, 0.03)));
  },
);

test.each([
  ['createShader', 2],
  ['linkProgram', 1],
  ['linkProgram', 7],
  ['getProgramParameter', 1],
  ['getActiveUniform', 9],
  ['getUniformLocation', 12],
])('a context that is lost in %s number %i recovers', async (name, nth) => {
  expect(await call('lostAt', name, nth)).toEqual({ level: within(188, 2), errors: [] });
});

test.each(['RGBA8', 'SRGB8_ALPHA8', 'RGBA16F'])('a canvas of %s gets the same light', async (format) => {
  expect(await call('onCanvas', format, 0)).toEqual(within(188, 2));
});

test('on a float canvas a flare darkens nothing', async () => {
  expect(await call('onCanvas', 'RGBA16F', 3)).toBeGreaterThan(3 * 255);
});
