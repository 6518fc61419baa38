import {
  addComponent,
  addComponents,
  addEntity,
  addPrefab,
  getComponent,
  hasComponent,
  IsA,
  Prefab,
  query,
  removeEntity,
  set,
  setComponent,
} from 'bitecs';
import * as ef from 'ecs-flare';
import { expect, test } from 'vitest';
import { createRig, flareOf } from './rig.js';

function createPrefabRig() {
  const rig = createRig({ method: ef.rayCast() });
  const prefab = (...components: object[]) => {
    const entity = addPrefab(rig.world);
    addComponents(rig.world, entity, components);
    return entity;
  };
  return { ...rig, ...rig.flares.components, prefab, spawn: (of: number) => addEntity(rig.world, IsA(of)) };
}

test("an instance gets the prefab's values, and the prefab neither shines nor hides", () => {
  const rig = createPrefabRig();
  const { world, LightSource, FlareEmitter, Occluder } = rig;
  const lamp = rig.prefab(
    set(LightSource, { position: [0, 0, -20], radius: 1, color: [1, 0, 0] }),
    set(FlareEmitter, { flare: flareOf({}) }),
  );
  const wall = rig.prefab(set(Occluder, { mesh: rig.quad, position: [0, 0, -10], opacity: 0.25 }));
  expect(rig.frame().sprites).toEqual([]);
  const light = rig.spawn(lamp);
  expect(rig.frame().sprites).toEqual([expect.objectContaining({ color: [1, 0, 0] })]);
  expect(rig.visibility(light)).toBe(1);
  const pane = rig.spawn(wall);
  rig.frame();
  expect(rig.visibility(light)).toBeCloseTo(0.75, 6);
  expect(getComponent(world, light, LightSource)).toEqual(getComponent(world, lamp, LightSource));
  expect(getComponent(world, pane, Occluder)).toEqual(getComponent(world, wall, Occluder));
  expect([...query(world, [rig.SunCamera])]).toEqual([light]);
  expect(rig.problems).toEqual([]);
});

test('instances share no list with their prefab or each other', () => {
  const rig = createPrefabRig();
  const lamp = rig.prefab(set(rig.LightSource, { color: [1, 1, 0] }));
  const [first, second] = [rig.spawn(lamp), rig.spawn(lamp)];
  rig.LightSource.color[first][0] = 0;
  expect([lamp, second].map((entity) => rig.LightSource.color[entity][0])).toEqual([1, 1]);
});

test("a variant overrides its base, an instance overrides both, and turning it keeps the prefab's scale", () => {
  const rig = createPrefabRig();
  const base = rig.prefab(set(rig.Occluder, { mesh: rig.quad, scale: [2, -3, 4], opacity: 0.5 }));
  const instance = rig.spawn(rig.prefab(IsA(base), set(rig.Occluder, { opacity: 0.25, layers: 2 })));
  setComponent(rig.world, instance, rig.Occluder, { layers: 4, rotation: [0, 0, 1, 0] });
  const { matrix, opacity, layers } = ef.getOccluder(rig.flares, instance);
  expect([matrix[0], matrix[5], matrix[10], opacity, layers]).toEqual([-2, 3, 4, 0.25, 4]);
  expect(rig.Occluder.opacity[base]).toBe(0.5);
});

test('our own calls, columns and a bare addComponent work on a prefab', () => {
  const rig = createPrefabRig();
  const lamp = rig.prefab(rig.FlareEmitter, rig.Occluder);
  rig.FlareEmitter.scale[lamp] = 3;
  ef.addLightSource(rig.flares, lamp, { radius: 2 });
  ef.setPosition(rig.flares, lamp, [0, 0, -9]);
  const light = rig.spawn(lamp);
  expect(ef.getLightSource(rig.flares, light)).toMatchObject({ radius: 2, position: [0, 0, -9] });
  expect(ef.getFlareEmitter(rig.flares, light)).toMatchObject({ scale: 3, intensity: 1 });
  expect([rig.frame().sprites.length, rig.problems]).toEqual([11, []]);
  expect(() => ef.getVisibilityIndex(rig.flares, lamp)).toThrow('no prefab');
  expect(() => rig.prefab(set(rig.LightSource, { radius: 0 }))).toThrow('LightSource.radius is 0');
});

test.each([
  ['a light', (rig: any) => rig.light({ radius: 7 })],
  ['a prefab', (rig: any) => rig.prefab(set(rig.LightSource, { radius: 7 }))],
])('a prefab keeps nothing of %s that had its id', (_name, make) => {
  const rig = createPrefabRig();
  const old = make(rig);
  removeEntity(rig.world, old);
  const lamp = rig.prefab(set(rig.LightSource, { toLight: [0, 1, 0] }));
  expect(lamp).toBe(old);
  rig.frame();
  expect(ef.getLightSource(rig.flares, rig.spawn(lamp))).toMatchObject({ type: 'directional', radius: 0.1 });
});

test('an entity that is tagged Prefab after its components does not shine', () => {
  const rig = createPrefabRig();
  const lamp = rig.light({ position: [0, 0, -9], radius: 2 });
  addComponent(rig.world, lamp, Prefab);
  expect(rig.frame().sprites).toEqual([]);
  expect(rig.LightSource.radius[rig.spawn(lamp)]).toBe(2);
  expect(rig.frame().sprites).toHaveLength(11);
});

test('a live light can be inherited from too', () => {
  const rig = createPrefabRig();
  const original = rig.light();
  rig.frame();
  rig.spawn(original);
  expect(rig.frame().sprites).toHaveLength(22);
});

test("an instance of a prefab whose mesh was freed is reported, and disposing takes the prefab's components", () => {
  const rig = createPrefabRig();
  const wall = rig.prefab(set(rig.Occluder, { mesh: rig.quad }));
  ef.freeMesh(rig.flares, rig.quad);
  const entity = rig.spawn(wall);
  rig.frame();
  expect(rig.problems).toEqual([{ entity, message: expect.stringContaining('not freed') }]);
  ef.disposeFlares(rig.flares);
  expect(hasComponent(rig.world, wall, rig.Occluder)).toBe(false);
});
