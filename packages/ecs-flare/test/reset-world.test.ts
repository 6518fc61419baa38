import { addComponent, addEntity, hasComponent, removeEntity, resetWorld, set } from 'bitecs';
import * as ef from 'ecs-flare';
import { expect, test } from 'vitest';
import { createRig } from './rig.js';

test('after resetWorld the old level is gone, and a new one with the same ids works', () => {
  const rig = createRig({ method: ef.rayCast() });
  rig.light();
  rig.wall([0, 0, -5]);
  rig.frame();
  resetWorld(rig.world);
  const lamp = rig.light();
  rig.frame();
  expect([rig.view.stats.lights, rig.visibility(lamp)]).toEqual([1, 1]);
  expect(hasComponent(rig.world, lamp, rig.flares.components.SunCamera)).toBe(true);
  rig.wall([0, 0, -5]);
  rig.frame();
  expect(rig.visibility(lamp)).toBe(0);
  removeEntity(rig.world, lamp);
  rig.frame();
  expect([rig.view.stats.lights, rig.problems]).toEqual([0, []]);
});

test("bitecs's own calls work from the first frame after resetWorld, and one before that is reported", () => {
  const { world, flares, view, problems, frame } = createRig();
  const addLamp = () =>
    addComponent(
      world,
      addEntity(world),
      set(flares.components.LightSource, { position: [0, 0, -9], alwaysMeasure: true }),
    );
  resetWorld(world);
  addLamp();
  frame();
  addLamp();
  frame();
  expect([view.stats.lights, problems]).toEqual([1, [{ entity: 1, message: expect.stringContaining('resetWorld') }]]);
});
