import { expect, test } from 'vitest';
import { useModule, within } from './use-module.js';

const call = useModule(new URL('three-webgpu-oldest.page.ts', import.meta.url), { three: 'three-webgpu-oldest' });

test('three r183 measures a light through a thin occluder on WebGPU', async () => {
  expect(await call('throughCard', false)).toEqual(within(0.7, 0.03));
});

test('its WebGL2 fallback, where that occluder would be solid, is refused', async () => {
  expect(await call('throughCard', true)).toContain('the WebGL2 fallback of three.js r183 is too old');
});

test('a pipeline of one pass gets as much flare as a plain render', async () => {
  expect(await call('throughPipeline')).toEqual(within(1, 0.02));
});
