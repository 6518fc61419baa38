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
