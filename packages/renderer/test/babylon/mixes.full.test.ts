import { inject, test } from 'vitest';
import { HAS_WEBGPU, useModule } from '../../../../tools/test/use-module.js';
import { expectMixes, seedsOf } from '../games/expect-mixes.js';

const call = useModule(new URL('mixes.page.ts', import.meta.url));

test.each([false, true])(
  "random mixes of geometry, materials and transforms agree with the engine's picture, and leave it as it was; left-handed: %s",
  async (leftHanded) => {
    // The last has a mirrored instance that is blended and outside the picture.
    const seeds = [...seedsOf(12, leftHanded ? 1000 : 0), leftHanded ? 1511 : 512];
    expectMixes(await call('mixes', seeds, leftHanded));
  },
);

// The adapter for WebGPU does not support the oldest Babylon.js.
if (HAS_WEBGPU && !inject('alias'))
  test("random mixes agree with the engine's picture on WebGPU", async () =>
    expectMixes(await call('mixes', seedsOf(8, 1000), true, true)));
