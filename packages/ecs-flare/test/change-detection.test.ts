import { removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import { headlamp, sun } from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createRig, flareOf, IDENTITY, PERSPECTIVE } from './rig.js';

const FLARES = [
  sun,
  headlamp,
  flareOf({ alignToAxis: true, edgeStretch: [1, 0] }),
  flareOf({ size: 40, sizeUnit: 'pixels' }),
];

/** A world that changes at random, and a view that has seen every frame of it. */
function createChangingWorld(seed: number) {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const place = (depth: number) => [(random() - 0.5) * depth * pick([0.1, 4]), (random() - 0.5) * depth * 0.2, -depth];
  const rig = createRig();
  const { flares, view, world } = rig;
  const { LightSource, FlareEmitter } = flares.components;
  const addLight = () => rig.light({ position: place(30), radius: 2 }, { flare: pick(FLARES) });
  const lights = Array.from({ length: 6 }, addLight);
  const walls = Array.from({ length: 6 }, () => rig.wall(place(10)));
  const state = { options: {} as ef.ViewOptions, matrix: IDENTITY, fog: 1 };
  const configure = (options: ef.ViewOptions) => ef.configureView(view, Object.assign(state.options, options));
  const changes: (() => unknown)[] = [
    () => undefined,
    () => (LightSource.position[pick(lights)][0] = place(30)[0]),
    () => (LightSource.color[pick(lights)] = [1, random(), 0]),
    () => (LightSource.intensity[pick(lights)] = pick([0, 0.5, 1, -1])),
    () => (LightSource.radius[pick(lights)] = pick([1, 2, 50])),
    () => (LightSource.occluderLayers[pick(lights)] = pick([1, 2, -1])),
    () => (FlareEmitter.scale[pick(lights)] = pick([0.1, 1, 4])),
    () => ef.setFlareEmitter(flares, pick(lights), { flare: pick(FLARES) }),
    () => lights.push(addLight()),
    () => lights.length > 1 && removeEntity(world, lights.splice(Math.floor(random() * lights.length), 1)[0]),
    () => ef.setPosition(flares, pick(walls), place(10)),
    () => ef.setOccluder(flares, pick(walls), { layers: pick([1, 2]), enabled: random() < 0.8 }),
    () => (state.matrix = mat4.fromYRotation([], pick([0, 0.1]))),
    () => (state.matrix = mat4.fromTranslation([], [pick([0, 1]), 0, 0])),
    () => configure({ viewport: pick([null, [0, 0, 300, 300]]) }),
    () => configure({ tile: pick([null, [0, 0, 0.5, 1]]) }),
    () => configure({ pixelRatio: pick([1, 2]) }),
    () => configure({ layers: pick([1, -1]) }),
    () => configure({ occluderFar: pick([5, Infinity]) }),
    () => configure({ fog: pick([null, () => state.fog]) }),
    () => (state.fog = pick([0, 0.5, 1])),
  ];
  function render(target: ef.FlareView) {
    ef.setCamera(target, state.matrix, PERSPECTIVE);
    ef.renderFlares(flares, target, 1 / 60);
    return {
      sprites: rig.device.drawn.at(-1),
      culled: lights.map((light) => ef.getCulledOccluders(flares, light, target).sort()),
      visibility: lights.map((light) => ef.readVisibility(flares, light, target)?.value),
      sunMaps: target.stats.sunMaps + target.stats.reused,
    };
  }
  return {
    change: () => pick(changes)(),
    renderOldView: () => render(view),
    renderNewView: () => render(ef.createView(flares, state.options)),
  };
}

test('after any change, a view that skips what it has done before gives what a new view gives', () => {
  for (let seed = 1; seed <= 6; seed++) {
    const { change, renderOldView, renderNewView } = createChangingWorld(seed);
    let sprites = 0;
    for (let frame = 0; frame < 120; frame++) {
      change();
      const old = renderOldView();
      expect(old, `seed ${seed}, frame ${frame}`).toEqual(renderNewView());
      sprites += old.sprites!.length;
    }
    expect(sprites).toBeGreaterThan(500);
  }
});

test('lights share the record of an occluder, but for those that are too small for 32 bits', () => {
  const rig = createRig({ method: ef.textureMask({ earlyOut: false }) });
  rig.wall([0, 0, -10]);
  for (const radius of [1, 2, 3, 1e-4, 1e-5]) rig.light({ position: [0, 0, -20], radius });
  expect(rig.frame().passes[0].pairs).toBe(5);
  expect((rig.view as any).frame.passes[0].batch.occluderCount).toBe(3);
});
