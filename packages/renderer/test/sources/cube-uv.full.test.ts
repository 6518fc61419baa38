import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('cube-uv.page.ts', import.meta.url), { three: 'three-webgpu-oldest' });

const CUBE_UV_MAPPING = 306;
const WAYS = [
  [0.5, 0.4, -0.77],
  [-0.3, 0.9, 0.2],
  [-0.8, -0.3, 0.35],
];

test.each(HAS_WEBGPU ? [false, true] : [false])(
  'the sun is found in the atlas that an older PMREMGenerator makes, to half a texel (on WebGPU: %s)',
  async (isOnWebGPU) => {
    expect(await call('prefiltered', isOnWebGPU, WAYS)).toEqual(WAYS.map(() => [CUBE_UV_MAPPING, within(0, 0.7)]));
  },
);
