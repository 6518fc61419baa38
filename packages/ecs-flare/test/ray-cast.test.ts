import { createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { expect, test } from 'vitest';
import { readReference, referenceNames } from '../../../tools/src/scene/accuracy.js';
import { errorOf } from '../../../tools/src/scene/error.js';
import { cameraMatrices, populate } from '../../../tools/src/scene/populate.js';
import { createRig } from './rig.js';

function createServer(name: string, method?: ef.OcclusionMethod) {
  const { scene, expected } = readReference(name);
  const flares = ef.createFlares(createWorld(), { method });
  const view = ef.createView(flares);
  const camera = cameraMatrices(scene);
  ef.setCamera(view, camera.view, camera.projection, scene.camera.position);
  const { lights } = populate(flares, scene);
  for (const light of lights) ef.setLightSource(flares, light, { alwaysMeasure: true });
  return { flares, view, lights, expected };
}

test.each(referenceNames)('with no device, the mean error on %s is at most 0.02', (name) => {
  const { flares, view, lights, expected } = createServer(name, ef.rayCast());
  ef.measureFlares(flares, view);
  const { mean, count } = errorOf(
    lights.map((light) => ef.readVisibility(flares, light, view)!.value),
    expected,
  );
  expect(count).toBe(expected.length);
  expect(mean).toBeLessThanOrEqual(0.02);
});

test('with no device, a GPU method says what to pass', () => {
  const { flares, view } = createServer('edge');
  expect(() => ef.measureFlares(flares, view)).toThrow(
    'texture-mask needs a GPU. Pass a device to createFlares, or method: rayCast()',
  );
});

test('a blending mask thins the light, and a cutting one lets it through or not', () => {
  const rig = createRig({ method: ef.rayCast() });
  const light = rig.light();
  const wall = rig.wall([0, 0, -10], {
    alphaMask: ef.createAlphaMask(rig.flares, { width: 1, height: 1, data: [102], smooth: true }),
  });
  const settings: ef.OccluderOptions[] = [{}, { alphaCutoff: 0.3 }, { alphaMode: 'blend' }, { opacity: 0.5 }];
  const values = settings.map((options) => {
    ef.setOccluder(rig.flares, wall, options);
    rig.frame();
    return rig.visibility(light);
  });
  expect(values).toEqual([1, 0, 0.6, 0.8].map((value) => expect.closeTo(value, 6)));
});
