import { HalfFloatType } from 'three';
import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('engines.page.ts', import.meta.url));

test.each(['WebGL', 'fallback', ...(HAS_WEBGPU ? ['WebGPU'] : [])])(
  'three on %s gives a Display P3 canvas the same light',
  async (kind) => {
    expect(await call('lightOnP3', kind)).toEqual(within(1, 0.05));
  },
);

test.runIf(HAS_WEBGPU).each([
  ['linear node', {}],
  ['encoded node', {}],
  ['float canvas', { outputType: HalfFloatType }],
])('prepare leaves no pipeline to make for a %s', async (way, parameters) => {
  expect(await call('madeAfterPrepare', way, parameters)).toEqual({ isLit: true, made: [] });
});

test("Babylon's GUI over a post-process leaves no target half drawn", async () => {
  expect(await call('returnsUnderGui')).toEqual({ hasUi: true, resolves: 1, returns: 0 });
});

test.runIf(HAS_WEBGPU)("Babylon's GPU timing does not spoil the occluders that it draws", async () => {
  expect(await call('whileTimed')).toEqual(within(0.5, 0.05));
});

test.runIf(HAS_WEBGPU)(
  "on Babylon's HDR canvas a flare is added, since screening would darken what lies over white",
  async () => {
    const [onBlack, onGrey] = await call('addedOnHdr');
    expect(onBlack).toBeGreaterThan(40);
    expect(onGrey).toEqual(within(onBlack, 2));
  },
);

test("the cameras of Babylon's stereoscopic rig are a pair of eyes", async () => {
  const [left, right] = await call('offsetsInRig');
  expect(left).toBeLessThan(0);
  expect(right).toEqual(within(-left, 1e-4));
});
