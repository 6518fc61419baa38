import { runInNewContext } from 'node:vm';
import { addEntity, createWorld } from 'bitecs';
import { createSnapshotSerializer } from 'bitecs/serialization';
import { addFlareEmitter, addLightSource, createFlares } from 'ecs-flare';
import { sun, vintage } from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import { minifiedBundle } from '../src/build/sizes.js';

/** A game that loads a snapshot. Its `setUp` may keep more presets than `sun`, which it uses. */
const loader = (setUp: string) => `
  import { createWorld } from 'bitecs';
  import { createSnapshotDeserializer } from 'bitecs/serialization';
  import { createFlares, createView, getFlareEmitter, rayCast, registerNames, setCamera, selectLights } from 'ecs-flare';
  import * as presets from 'ecs-flare/presets';
  const flares = createFlares(createWorld(), { method: rayCast(), onProblem: ({ message }) => seen.problems.push(message) });
  const { LightSource, FlareEmitter } = flares.components;
  ${setUp}
  const ids = createSnapshotDeserializer(flares.world, [LightSource, FlareEmitter])(bytes);
  const view = createView(flares, { viewport: [0, 0, 16, 16] });
  setCamera(view, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -0.2, 0]);
  selectLights(flares, view);
  seen.hasSun = getFlareEmitter(flares, ids.get(1)).flare === presets.sun;`;

/** What that game sees, as a bundle in a fresh realm, of a world with `sun` and `vintage` that registered no name. */
async function loadInBundle(setUp: string) {
  const flares = createFlares(createWorld());
  for (const flare of [sun, vintage]) {
    const light = addEntity(flares.world);
    addLightSource(flares, light);
    addFlareEmitter(flares, light, { flare });
  }
  const { LightSource, FlareEmitter } = flares.components;
  const bytes = createSnapshotSerializer(flares.world, [LightSource, FlareEmitter], new ArrayBuffer(4096))();
  const seen = { problems: [] };
  runInNewContext(await minifiedBundle(loader(setUp), []), { bytes, seen, TextDecoder, TextEncoder });
  return seen;
}

test('a bundled game loads the presets that it uses with no registering, and names one that its bundle lacks', async () => {
  expect(await loadInBundle('')).toEqual({
    hasSun: true,
    problems: [expect.stringMatching(/entity 2 .* is "\(preset vintage\)".*a preset that this program uses/)],
  });
});

test('a bundled game that registers the whole module of presets loads any of them', async () => {
  expect(await loadInBundle('registerNames(flares, presets);')).toEqual({ hasSun: true, problems: [] });
});
