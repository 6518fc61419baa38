import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { createRig, flareOf, IDENTITY, PERSPECTIVE } from './rig.js';

function brightness(source: ef.LightSourceOptions, flare: object = {}, emitter: object = {}) {
  const rig = createRig();
  rig.light(source, { flare: flareOf({ position: 1 }, flare), ...emitter });
  return rig.frame().sprites[0]?.color[0] ?? 0;
}

describe('lights that cannot flare', () => {
  const ahead = { position: [0, 0, -20] };
  const cases: [string, ef.LightSourceOptions, ef.FlareEmitterOptions | null][] = [
    ['behind the eye', { position: [0, 0, 20] }, {}],
    ['a sun behind the eye', { toLight: [0, 0, 1] }, {}],
    ['off screen', { position: [0, 40, -20] }, {}],
    ['out of range', { ...ahead, range: 19 }, {}],
    ['a spot that faces away', { ...ahead, type: 'spot', direction: [0, 0, -1] }, {}],
    ['switched off', { ...ahead, intensity: 0 }, {}],
    ['black', { ...ahead, color: [0, 0, 0] }, {}],
    ['on another layer', ahead, { layers: 0 }],
    ['with no emitter', ahead, null],
  ];
  test.each(cases)('%s: no GPU work, unless it is to be measured anyway', (_name, source, emitter) => {
    const rig = createRig();
    const light = rig.light(source, emitter);
    expect(rig.frame()).toMatchObject({ passes: [], sprites: [] });
    ef.setLightSource(rig.flares, light, { alwaysMeasure: true });
    expect(rig.frame()).toMatchObject({ kinds: ['resolve'], sprites: [] });
    expect(rig.visibility(light)).toBe(1);
  });
});

test('selectLights runs alone, and asks nothing of the device', () => {
  const rig = createRig();
  rig.light();
  rig.light({ position: [0, 0, 5] });
  ef.selectLights(rig.flares, rig.view);
  expect(rig.view.stats.lights).toBe(1);
  expect(rig.device.measured).toEqual([]);
});

test('a flare fades without a jump as its light leaves the picture', () => {
  const steps = Array.from({ length: 121 }, (_, i) => brightness({ toLight: [0, i / 100, -1] }));
  expect([steps[0], steps[80], steps[110], steps[120]]).toEqual([1, 1, 0, 0]);
  for (let i = 1; i < steps.length; i++) {
    expect(steps[i - 1] - steps[i]).toBeGreaterThanOrEqual(0);
    expect(steps[i - 1] - steps[i]).toBeLessThan(0.07);
  }
  expect(brightness({ toLight: [0, 1.5, -1] }, { offScreenMargin: 1 })).toBe(1);
});

test('a spot fades from its inner cone to its outer one', () => {
  const at = (degrees: number) => {
    const direction = [Math.sin((degrees * Math.PI) / 180), 0, Math.cos((degrees * Math.PI) / 180)];
    return brightness({ type: 'spot', position: [0, 0, -9], direction, innerConeDeg: 10, outerConeDeg: 30 });
  };
  expect([at(9), at(20), at(31)]).toEqual([1, expect.closeTo(0.5), 0]);
});

test('curves over distance, angle and place multiply the brightness', () => {
  const ramp = (end: number) => [
    [0, 1],
    [end, 0],
  ];
  expect(brightness({ position: [0, 0, -25] }, { curves: { brightnessByDistance: ramp(100) } })).toBeCloseTo(0.75);
  expect(brightness({ toLight: [0, 0.4, -1] }, { curves: { brightnessByScreen: ramp(1) } })).toBeCloseTo(0.6);
  const spot = {
    type: 'spot',
    position: [0, 0, -9],
    direction: [1, 0, 1],
    innerConeDeg: 80,
    outerConeDeg: 90,
  } as const;
  expect(brightness(spot, { curves: { brightnessByAngle: ramp(90) } })).toBeCloseTo(0.5);
});

test('brightness follows lux and candela when the flare has a reference', () => {
  const flare = { referenceLux: 100, luxExponent: 1 };
  expect(brightness({ toLight: [0, 0, -1], intensity: 250 }, flare)).toBeCloseTo(2.5);
  expect(brightness({ position: [0, 0, -10], intensity: 5000 }, flare)).toBeCloseTo(0.5);
});

test('each kind of projection puts a light in the same place', () => {
  const reversed = mat4.perspectiveZO([], Math.PI / 2, 16 / 9, 1000, 0.1);
  const infinite = mat4.perspective([], Math.PI / 2, 16 / 9, 0.1, Infinity);
  const leftHanded = mat4.scale([], PERSPECTIVE, [1, 1, -1]);
  for (const [projection, z] of [
    [PERSPECTIVE, -10],
    [reversed, -10],
    [infinite, -10],
    [leftHanded, 10],
  ] as const) {
    const rig = createRig();
    ef.setCamera(rig.view, IDENTITY, projection);
    rig.light({ position: [5, 2, z] }, { flare: flareOf({}) });
    rig.light({ position: [5, 2, -z] }, { flare: flareOf({}) });
    expect(rig.frame().sprites).toMatchObject([{ light: 0, x: expect.closeTo(820), y: expect.closeTo(432) }]);
  }
});

test('a view with a broken camera shows nothing, and one with none says so', () => {
  const rig = createRig();
  rig.light();
  ef.setCamera(rig.view, IDENTITY, mat4.perspective([], 1, 0 / 0, 0.1, 10));
  expect(rig.frame().sprites).toEqual([]);
  expect(() => ef.measureFlares(rig.flares, ef.createView(rig.flares))).toThrow('Call setCamera first');
});
