// The methods that read the picture. The default method is in the quick tier.
import { describe, test } from 'vitest';
import { readReference } from '../../../tools/src/scene/accuracy.js';
import { DEVICE_NAMES } from '../../../tools/src/scene/scene.js';
import { HAS_WEBGPU, useModule } from '../../../tools/test/use-module.js';
import { expectError } from './expect-error.js';

const call = useModule(new URL('accuracy.page.ts', import.meta.url));

const ON_SCREEN = ['edge', 'terrain', 'mirrored'];
describe.each(HAS_WEBGPU ? DEVICE_NAMES : ['webgl2'])('on %s', (device) => {
  test.each([
    ...['depth-pcf', 'readback-async', ...(device === 'webgl2' ? ['readback'] : [])].flatMap((method) =>
      [...ON_SCREEN, 'street'].map((name) => [method, name, 0.03, 0.06] as const),
    ),
    ...ON_SCREEN.map((name) => ['occlusion-query', name, 0.06, 0.12] as const),
  ])('%s on %s: mean error at most %d, worst at most %d', async (method, name, mean, worst) => {
    const { scene, expected } = readReference(name);
    expectError((await call('runScene', scene, method, null, device)).visibility, expected, mean, worst);
  });
});

test.each(ON_SCREEN)('the readback by colour on %s: mean error at most 0.03, worst at most 0.06', async (name) => {
  const { scene, expected } = readReference(name);
  expectError(await call('measure', scene, { byColor: true }), expected, 0.03, 0.06);
});
