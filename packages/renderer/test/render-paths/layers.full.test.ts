import { expect, test } from 'vitest';
import { HAS_WEBGPU, useModule, within } from '../../../../tools/test/use-module.js';

const call = useModule(new URL('layers.page.ts', import.meta.url));

test.each(
  (HAS_WEBGPU ? [false, true] : [false]).flatMap((onWebGPU) => [
    [onWebGPU, false],
    [onWebGPU, true],
  ]),
)(
  'a full-screen layer of Babylon.js stays over the flares; on WebGPU: %s; in a pipeline: %s',
  async (onWebGPU, hasPipeline) => {
    expect(await call('underLayer', onWebGPU, hasPipeline)).toEqual([0, within(124, 2)]);
  },
);

test.each(HAS_WEBGPU ? [false, true] : [false])(
  'a blended layer leaves of a flare what it leaves of the picture; on WebGPU: %s',
  async (onWebGPU) => {
    const partsOfFlare = (...parts: number[]) => parts.map((part) => within(124 * part, 3));
    expect(await call('underBlendedLayer', onWebGPU)).toEqual({
      multiplied: partsOfFlare(0.5, 0.25, 0),
      screened: partsOfFlare(0.5, 0.75, 1),
      added: partsOfFlare(1, 1, 1),
    });
  },
);
