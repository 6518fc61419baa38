import { describe, expect, test } from 'vitest';
import { readReference, referenceNames } from '../../../tools/src/scene/accuracy.js';
import { DEVICE_NAMES } from '../../../tools/src/scene/scene.js';
import { HAS_WEBGPU, useModule } from '../../../tools/test/use-module.js';
import { expectError } from './expect-error.js';

const call = useModule(new URL('accuracy.page.ts', import.meta.url));

test('there are fourteen reference scenes', () => {
  expect(referenceNames).toHaveLength(14);
});

describe.each(HAS_WEBGPU ? DEVICE_NAMES : ['webgl2'])('on %s', (device) => {
  test.each(referenceNames)('texture masking on %s: mean error at most 0.005, worst at most 0.02', async (name) => {
    const { scene, expected } = readReference(name);
    const { visibility, warnings } = await call('runScene', scene, 'texture-mask', null, device);
    expect(warnings).toEqual([]);
    expectError(visibility, expected, 0.005, 0.02);
  });
});

test.each([
  ['with every extension hidden', 'bare'],
  ['with clip control from 0 to 1 and depth clamping', 'clipped'],
])('%s, texture masking is as accurate', async (_name, context) => {
  for (const name of ['street', 'foliage', 'glass', 'eclipse']) {
    const { scene, expected } = readReference(name);
    expectError(await call('measure', scene, { context }), expected, 0.005, 0.02);
  }
});

// At 128, the 300 maps of this scene need several columns of the atlas.
test.each([
  [16, 0.01, 0.04],
  [50, 0.005, 0.012],
  [128, 0.001, 0.003],
])('maps of %i texels have a mean error of at most %d, and a worst of %d', async (mapSize, mean, worst) => {
  const { scene, expected } = readReference('street');
  expectError(await call('measure', scene, { mapSize }), expected, mean, worst);
});

test.each(['single', 'bilinear'])(
  'the sum by blending %s points agrees with the default, and never overshoots',
  async (points) => {
    for (const [name, settings] of [
      ['glass', {}],
      ['street', { keepMaps: true }],
      ['edge', { mapSize: 16, sampling: 'square' }],
    ] as const) {
      const whole = readReference(name).scene;
      // Each texel of each map is a point, which a software renderer is slow to draw.
      const scene = { ...whole, lights: whole.lights.slice(0, 24) };
      const [blended, summed] = [
        await call('measure', scene, { ...settings, points }),
        await call('measure', scene, settings),
      ];
      expectError(blended, summed, 0.002, 0.008);
      expect(Math.max(...blended)).toBeLessThanOrEqual(1);
      if (name === 'street') expect(blended[0]).toBe(1);
    }
  },
);

test('square sampling also counts the corners that the disc leaves out', async () => {
  const { scene, expected } = readReference('horizon');
  const [disc, square] = [await call('measure', scene, {}), await call('measure', scene, { sampling: 'square' })];
  const justSet = expected.findIndex((value) => value > 0) - 1;
  expect(disc[justSet]).toBe(0);
  expect(square[justSet]).toBeGreaterThan(0.02);
});
