import { addComponent, removeComponent } from 'bitecs';
import { createSnapshotDeserializer, createSnapshotSerializer } from 'bitecs/serialization';
import * as ef from 'ecs-flare';
import { headlamp, streetlamp } from 'ecs-flare/presets';
import { describe, expect, test } from 'vitest';
import { createRig, definitionOf, flareOf } from './rig.js';

const flare = flareOf({});
const SUN = { toLight: [0, 0, -1] };
const LAMP = { position: [0, 0, -10] };

/** An engine's colour, which is no plain object. */
class Color {
  r = 1;
  g = 0.5;
  b = 0;
}

function stage(source: ef.LightSourceOptions, view: ef.ViewOptions = {}) {
  const rig = createRig();
  const light = rig.light(source, { flare });
  ef.configureView(rig.view, view);
  const color = () => rig.frame().sprites[0]?.color ?? [0, 0, 0];
  return { ...rig, light, color, gain: () => color()[0] };
}

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 4));

describe('the law of strength', () => {
  test('a sun fades in a straight line under 1, is usual up to 3, and grows by a fourth root to three times', () => {
    const gains = [0.25, 1, 3, 48, 1e5].map((intensity) => stage({ ...SUN, intensity }).gain());
    expect(gains).toEqual(near([0.25, 1, 1, 2, 3]));
  });

  test('a lamp counts by its illuminance at the eye', () => {
    const gains = [1, 300, 4800].map((intensity) => stage({ ...LAMP, intensity }).gain());
    expect(gains).toEqual(near([1, 1, 2]));
  });

  test('a glowing surface counts by its radiance at any distance, while it has the tag', () => {
    const { world, flares, light, gain } = stage({ ...LAMP, intensity: 16 });
    const gains = [gain()];
    addComponent(world, light, flares.components.Emissive);
    gains.push(gain());
    ef.setPosition(flares, light, [0, 0, -0.5]);
    gains.push(gain());
    ef.setPosition(flares, light, LAMP.position);
    removeComponent(world, light, flares.components.Emissive);
    expect([...gains, gain()]).toEqual(near([1, 2, 2, 1]));
  });

  test('the tag travels in a snapshot', () => {
    const [from, to] = [stage({ ...LAMP, intensity: 16 }), createRig()];
    for (const { flares } of [from, to]) ef.registerNames(flares, { flare });
    addComponent(from.world, from.light, from.flares.components.Emissive);
    const saved = ({ components: { LightSource, FlareEmitter, Emissive } }: ef.Flares) => [
      LightSource,
      FlareEmitter,
      Emissive,
    ];
    createSnapshotDeserializer(
      to.world,
      saved(to.flares),
    )(createSnapshotSerializer(from.world, saved(from.flares), new ArrayBuffer(4096))());
    expect(to.frame().sprites[0].color[0]).toBeCloseTo(2);
  });

  test('it is the exposed light that counts, and a fade to black is black', () => {
    const { view, gain } = stage({ ...SUN, intensity: 1e5 });
    const gains = [48e-5, 3e-5, 1e-6, 5e-7, 0].map((sceneExposure) => {
      ef.configureView(view, { sceneExposure });
      return gain();
    });
    expect(gains).toEqual(near([2, 1, 1, 0.5, 0]));
  });

  test('flares that the exposure dims by itself are not dimmed twice', () => {
    expect(stage(SUN, { sceneExposure: 0.01, output: 'linear' }).gain()).toBeCloseTo(1);
  });
});

test.each([
  ['headlamp', headlamp],
  ['streetlamp', streetlamp],
])('%s shrinks with the lamp in the picture, in any units', (_, preset) => {
  function widthAt(distance: number, unit: number) {
    const rig = createRig();
    rig.light({ position: [0, 0, -distance * unit], radius: 0.15 * unit }, { flare: preset, intensity: 1 });
    return rig.frame().sprites[0].width;
  }
  for (const unit of [0.2, 100]) expect(widthAt(30, unit)).toBeCloseTo(widthAt(30, 1));
  expect(widthAt(120, 1)).toBeLessThan(widthAt(30, 1) / 2);
});

test("the world's intensity and tint multiply all flares, also when the tint is changed in place", () => {
  const { flares, light, color } = stage({ ...SUN, color: [1, 1, 0.5] });
  color();
  ef.configureFlares(flares, { intensity: 0.5, tint: '#f0f' });
  expect(color()).toEqual(near([0.5, 0, 0.25]));
  (flares as any).settings.tint[1] = 1;
  expect(color()).toEqual(near([0.5, 0.5, 0.25]));
  ef.setFlareEmitter(flares, light, { flare: flareOf({ lightColor: 0 }) });
  ef.configureFlares(flares, { tint: [1, 0, 1] });
  expect(color()).toEqual(near([0.5, 0, 0.5]));
  expect(() => ef.configureFlares(flares, { intensity: -1 })).toThrow('Flares.intensity is -1');
});

test("a colour may be an engine's object or hex text, and anything else is refused", () => {
  const rig = createRig();
  expect(ef.getLightSource(rig.flares, rig.light({ color: new Color() })).color).toEqual([1, 0.5, 0]);
  expect(ef.getOccluder(rig.flares, rig.wall([0, 0, 0], { tint: '#f00' })).tint).toEqual([1, 0, 0]);
  expect(ef.validateFlare(definitionOf({ tint: new Color() })).elements[0].tint).toEqual([1, 0.5, 0]);
  for (const color of ['red', 0xff0000])
    expect(() => rig.light({ color } as any)).toThrow(
      'must be linear r, g, b, a colour object, or text such as "#ffaa00"',
    );
  expect(() => rig.light({ color: { r: 1, g: -1, b: 0 } })).toThrow('LightSource.color is [1, -1, 0]');
});
