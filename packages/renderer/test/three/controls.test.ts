import { createFlare, getFlareEmitter, getLightSource } from 'ecs-flare';
import * as THREE from 'three';
import { Sky } from 'three/addons/objects/Sky.js';
import { describe, expect, test } from 'vitest';
import { bulb, createStage, glowing, group } from '../lamps/stage.js';
import { createStubAdapter } from './stub-adapter.js';

const flare = createFlare({ version: 1, elements: [{ kind: 'glow' }] });

test('setFlare changes only the options that it names', () => {
  const { flares, sun, scene, render } = createStubAdapter();
  flares.addFlare(sun, { flare, scale: 2, light: { angularDiameterDeg: 5, color: new THREE.Color(1, 0, 0) } });
  flares.setFlare(sun, { intensity: 0.5, scale: undefined, light: { color: '#00f' } });
  render();
  const entity = flares.entityOf(sun)!;
  expect(getFlareEmitter(flares.core, entity)).toMatchObject({ flare, scale: 2, intensity: 0.5 });
  expect(getLightSource(flares.core, entity)).toMatchObject({ angularDiameterDeg: 5, color: [0, 0, 1] });
  expect(() => flares.setFlare(sun, { size: 1 } as any)).toThrow('"size"');
  expect(() => flares.setFlare(scene, {})).toThrow('Call addFlare first');
});

test('a brake light grows as a glowing surface does, and a light of the same intensity does not', async () => {
  const { flares, scene, render, settle, recorder } = createStage();
  const [brake, light] = [bulb(-1, glowing(0xff0000, { emissiveIntensity: 16 })), new THREE.PointLight(0xff0000, 16)];
  for (const node of [brake, light]) flares.addFlare(scene.add(node) && node, { flare });
  await settle();
  render();
  const sprites = [...recorder.drawn.at(-1)!].sort((a, b) => a.x - b.x);
  expect(sprites.map(({ color }) => color[0])).toEqual([expect.closeTo(2), expect.closeTo(1)]);
});

test("a sky's sun dims and reddens as it sinks, and sooner in thicker air", () => {
  const { flares, scene, render } = createStubAdapter();
  const sky = new Sky();
  flares.addFlare(scene.add(sky) && sky);
  function sunAt(degrees: number) {
    sky.material.uniforms.sunPosition.value.setFromSphericalCoords(1, ((90 - degrees) * Math.PI) / 180, Math.PI);
    render();
    const { intensity, color } = getLightSource(flares.core, flares.entityOf(sky)!);
    return { intensity, blue: color[2] };
  }
  const day = [70, 25, 10, 4, 1].map(sunAt);
  for (let i = 1; i < day.length; i++) {
    expect(day[i].intensity).toBeLessThan(day[i - 1].intensity * 0.6);
    expect(day[i].blue).toBeLessThan(day[i - 1].blue);
  }
  expect([day[0].intensity > 3, day[0].blue > 0.85, day[4].intensity < 0.25, day[4].blue < 0.2]).not.toContain(false);
  sky.material.uniforms.rayleigh.value = 3;
  expect(sunAt(10).blue).toBeLessThan(day[2].blue / 2);
});

describe('explain', () => {
  function stage(options: object = {}) {
    const stub = createStubAdapter(options);
    const lamp = Object.assign(new THREE.SpotLight(0xffffff, 10), { name: 'Lamp' });
    lamp.position.set(0, 0, -10);
    stub.flares.removeFlare(stub.sun);
    stub.flares.addFlare(lamp);
    stub.scene.add(lamp, lamp.target);
    return { ...stub, lamp };
  }
  const wall = () => Object.assign(new THREE.Mesh(new THREE.BoxGeometry(9, 9)).translateZ(-5), { name: 'Wall' });
  const causes: [string, (staged: ReturnType<typeof stage>) => unknown, string][] = [
    ['shown', () => undefined, "at 1 times the flare's own brightness, and 100% of it is visible"],
    ['no-flare', ({ flares, lamp }) => flares.removeFlare(lamp), 'Call addFlare'],
    ['disabled', ({ flares }) => Object.assign(flares, { intensity: 0 }), 'flares.intensity is 0'],
    ['not-in-scene', ({ lamp }) => lamp.removeFromParent(), 'it has not been added to the scene'],
    [
      'not-in-scene',
      ({ scene, lamp }) => scene.add(Object.assign(group(lamp), { name: 'Car', visible: false })),
      '"Car", which holds it, is hidden',
    ],
    ['invalid', ({ lamp }) => lamp.position.setX(Number.NaN), 'its position is not finite'],
    ['dark', ({ lamp }) => Object.assign(lamp, { intensity: 0 }), 'has an intensity of 0'],
    ['dark', ({ flares }) => Object.assign(flares, { tint: '#000' }), 'flares.tint leaves black'],
    ['layers', ({ lamp }) => lamp.layers.set(3), 'layers 0x8, and the camera sees 0x1'],
    ['off-screen', ({ camera }) => camera.rotateY(Math.PI), 'behind the camera'],
    ['off-screen', ({ lamp }) => lamp.position.setY(15), '1.5 half pictures from the centre'],
    [
      'out-of-range',
      ({ flares, lamp }) => flares.setFlare(lamp, { light: { range: 4 } }),
      'is 10 away, and its range is 4',
    ],
    [
      'facing-away',
      ({ lamp }) => lamp.target.position.set(10, 0, -10),
      'points 90° away from the eye, and its cone ends at 60°',
    ],
    ['fog', ({ scene }) => Object.assign(scene, { fog: new THREE.Fog(0, 1, 5) }), 'is 10 away, where the fog'],
    ['occluded', ({ scene }) => scene.add(wall()), 'wholly hidden by "Wall"'],
  ];
  test.each(causes)('%s', async (reason, bring, figure) => {
    const staged = stage({ onProblem() {} });
    const { flares, lamp, render, recorder } = staged;
    bring(staged);
    render();
    const explanation = await flares.explain(lamp);
    expect(explanation).toMatchObject({ reason, message: expect.stringContaining(figure) });
    expect(explanation.message).toMatch(/^"Lamp" .*\.$/);
    expect(explanation.occluders.map(({ name }) => name)).toEqual(reason === 'occluded' ? ['Wall'] : []);
    const isLit = !!recorder.drawn.at(-1)?.some(({ color }) => color[0] > 0);
    if (reason !== 'occluded') expect(isLit).toBe(reason === 'shown');
  });

  test('before a render, and over the budget', async () => {
    const { flares, lamp, sun, render } = stage({ maxFlares: 1 });
    expect((await flares.explain(lamp)).reason).toBe('not-rendered');
    flares.addFlare(sun);
    render();
    expect((await flares.explain(lamp)).reason).toBe('max-flares');
  });

  test('a model is explained by the lamp that is nearest to flaring', async () => {
    const { flares, scene, camera, settle, render } = createStage();
    const panel = new THREE.Mesh(new THREE.PlaneGeometry(), glowing()).rotateY(Math.PI);
    const car = Object.assign(group(panel, bulb(300)), { name: 'Car' });
    flares.addFlare(scene.add(car) && car);
    await settle();
    expect(await flares.explain(car)).toMatchObject({
      reason: 'facing-away',
      message: expect.stringContaining('"Car" has 2 lamps, of which 0 flare. One faces 180° away from the eye.'),
    });
    camera.rotateY(Math.PI).position.z = -10;
    render();
    expect((await flares.explain(car)).reason).toBe('shown');
  });
});
