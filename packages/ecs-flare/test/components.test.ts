import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  getComponent,
  hasComponent,
  observe,
  onRemove,
  query,
  removeEntity,
  set,
  setComponent,
  withVersioning,
} from 'bitecs';
import * as ef from 'ecs-flare';
import { classic, sun } from 'ecs-flare/presets';
import { describe, expect, test } from 'vitest';
import { createRig, flareOf, IDENTITY, PERSPECTIVE } from './rig.js';

const traced = { method: ef.rayCast() };

describe('set, setComponent and getComponent', () => {
  test('give what the add and set calls give, defaults included', () => {
    const { world, flares, quad, light, wall } = createRig();
    const { LightSource, FlareEmitter, Occluder } = flares.components;
    const source = { toLight: [1, 2, 3], color: [1, 0.5, 0], method: ef.rayCast({ gridSize: 8 }) };
    const emitter = { flare: sun, scale: 2 };
    const occluder = { mesh: quad, position: [1, 2, 3], scale: [2, 2, 2], opacity: 0.5 };
    const entity = addEntity(world, set(LightSource, source), set(FlareEmitter, emitter), set(Occluder, occluder));
    const twin = light(source, emitter);
    expect(getComponent(world, entity, LightSource)).toEqual(ef.getLightSource(flares, twin));
    expect(getComponent(world, entity, LightSource)).toMatchObject({ ...source, type: 'directional', radius: 0.1 });
    expect(getComponent(world, entity, FlareEmitter)).toEqual(ef.getFlareEmitter(flares, twin));
    expect(getComponent(world, entity, Occluder)).toEqual(ef.getOccluder(flares, wall([1, 2, 3], occluder)));
    setComponent(world, entity, LightSource, { radius: 5 });
    expect(ef.getLightSource(flares, entity)).toMatchObject({ ...source, type: 'directional', radius: 5 });
  });

  test('toLight makes only a new light directional', () => {
    const { world, flares, light } = createRig();
    const lamp = light();
    setComponent(world, lamp, flares.components.LightSource, { toLight: [0, 1, 0] });
    expect(flares.components.LightSource.type[lamp]).toBe('point');
  });

  test('what getComponent gives is a copy that can be set again', () => {
    const { world, flares, wall } = createRig();
    const { Occluder } = flares.components;
    const entity = wall([1, 2, 3], { tint: [1, 0, 0], bounds: { min: [-1, -1, -1], max: [1, 1, 1] } });
    const saved = getComponent(world, entity, Occluder);
    ef.setOccluder(flares, entity, { position: [9, 9, 9], tint: [0, 1, 0], bounds: null });
    setComponent(world, entity, Occluder, saved);
    expect(ef.getOccluder(flares, entity)).toMatchObject({ tint: [1, 0, 0], bounds: { max: [1, 1, 1] } });
    expect(Occluder.matrix[entity].slice(12, 15)).toEqual([1, 2, 3]);
  });

  test.each([
    ['LightSource', { radius: -1 }, 'LightSource.radius is -1'],
    ['LightSource', { innerConeDeg: 50 }, 'at most outerConeDeg, 45'],
    ['LightSource', { raduis: 1 }, 'a field of LightSource is "raduis"'],
    ['FlareEmitter', { flare: 'sun' }, 'a preset, or from createFlare'],
    ['Occluder', { opacity: 0.5 }, 'from createMesh, unless you pass draw'],
  ] as const)('a wrong %s %j throws, and adds nothing', (name, data, message) => {
    const { world, flares } = createRig();
    const entity = addEntity(world);
    expect(() => addComponent(world, entity, set(flares.components[name], data))).toThrow(message);
    expect(query(world, [flares.components[name]])).toHaveLength(0);
    expect(hasComponent(world, entity, flares.components.SunCamera)).toBe(false);
  });

  test('a refused change keeps the component and its values', () => {
    const { world, flares, light } = createRig();
    const lamp = light();
    expect(() => setComponent(world, lamp, flares.components.LightSource, { radius: 5, range: 0 })).toThrow('range');
    expect(ef.getLightSource(flares, lamp).radius).toBe(1);
  });
});

describe('columns', () => {
  const worlds = {
    'a plain world': () => createWorld(),
    'a world with recycled versioned ids': () => {
      const world = createWorld(createEntityIndex(withVersioning()));
      for (const entity of [addEntity(world), addEntity(world)]) removeEntity(world, entity);
      return world;
    },
    'a world of 200,000 entities': () => {
      const world = createWorld();
      for (let i = 0; i < 200_000; i++) addEntity(world);
      return world;
    },
  };
  test.each(Object.entries(worlds))("in %s, the next frame uses what a game's system writes", (_name, make) => {
    const rig = createRig(traced, make());
    const { LightSource, FlareEmitter } = rig.flares.components;
    const lamp = rig.light(undefined, { flare: flareOf({}) });
    rig.wall([1.25, 0, -10]);
    const [before] = rig.frame().sprites;
    const covered = rig.visibility(lamp)!;
    for (const entity of query(rig.world, [LightSource, FlareEmitter])) {
      LightSource.intensity[entity] = 0.5;
      LightSource.radius[entity] = 0.4;
      LightSource.color[entity][2] = 0;
      LightSource.position[entity] = [0, 0, -21];
      FlareEmitter.scale[entity] *= 2;
    }
    const [after] = rig.frame().sprites;
    expect([covered < 0.9, rig.visibility(lamp)]).toEqual([true, 1]);
    expect([after.color, after.width]).toEqual([[0.5, 0.5, 0], before.width * 2]);
    expect(ef.getLightSource(rig.flares, lamp)).toMatchObject({ radius: 0.4, position: [0, 0, -21] });
  });

  test('show what the calls wrote, and two worlds keep their own', () => {
    const [first, second] = [createRig(), createRig()];
    const lamp = first.light({ radius: 3, alwaysMeasure: true });
    expect(second.light({ radius: 4 })).toBe(lamp);
    ef.setTransform(first.flares, lamp, [1, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 4, 5, 6, 1]);
    const { radius, position, direction, alwaysMeasure } = first.flares.components.LightSource;
    expect([radius, position, direction, alwaysMeasure].map((column) => column[lamp])).toEqual([
      3,
      [4, 5, 6],
      [0, -2, 0],
      1,
    ]);
    expect(second.flares.components.LightSource.radius[lamp]).toBe(4);
  });

  test('a flicker draws no sun map again, and a new radius or new layers do', () => {
    const rig = createRig();
    const { LightSource } = rig.flares.components;
    const lamp = rig.light();
    rig.wall([1, 0, -10]);
    const drawsAfter = (column: number[], value: number) => {
      rig.frame();
      column[lamp] = value;
      return rig.frame().kinds.includes('occlusion');
    };
    expect(drawsAfter(LightSource.intensity, 0.5)).toBe(false);
    expect([drawsAfter(LightSource.radius, 2), drawsAfter(LightSource.occluderLayers, 1)]).toEqual([true, true]);
  });

  const fields = (['LightSource', 'FlareEmitter', 'Occluder'] as const).flatMap((name) =>
    Object.keys(createRig().flares.components[name])
      .filter((field) => field !== 'prefab')
      .map((field) => [name, field] as const),
  );
  test.each(fields)('a bad %s.%s is skipped, reported once, and recovers', (name, field) => {
    for (const bad of [Number.NaN, 'nonsense', undefined, [1]]) {
      const rig = createRig(traced);
      const [lamp, wall] = [rig.light(), rig.wall([1, 0, -10])];
      const entity = name === 'Occluder' ? wall : lamp;
      rig.light({ position: [-9, 0, -20] });
      const column = (rig.flares.components[name] as any)[field];
      const good = column[entity];
      const countsWith = (value: unknown) => {
        column[entity] = value;
        ef.markOccluderChanged(rig.flares, wall);
        rig.frame();
        rig.frame();
        return [rig.view.stats.lights, rig.view.stats.occluders];
      };
      expect(countsWith(good)).toEqual([2, 1]);
      expect(countsWith(bad)).toEqual([name === 'Occluder' ? 2 : 1, 0]);
      expect(countsWith(good)).toEqual([2, 1]);
      expect(rig.problems).toEqual([{ entity, message: expect.stringContaining(`skipped: ${name}.${field} is`) }]);
    }
  });

  test('values that are wrong together are reported, and a set call mends them', () => {
    const rig = createRig();
    const lamp = rig.light();
    rig.flares.components.LightSource.innerConeDeg[lamp] = 60;
    expect(rig.frame().sprites).toEqual([]);
    expect(rig.problems[0].message).toContain('innerConeDeg is 60, but must be at most outerConeDeg, 45');
    ef.setLightSource(rig.flares, lamp, { outerConeDeg: 70 });
    expect(rig.frame().sprites).toHaveLength(11);
  });

  test("an occluder's columns count after markOccluderChanged", () => {
    const rig = createRig(traced);
    const { Occluder } = rig.flares.components;
    const [lamp, wall] = [rig.light(), rig.wall([50, 0, -10])];
    rig.frame();
    Occluder.opacity[wall] = 0.25;
    Occluder.matrix[wall][12] = 0;
    ef.markOccluderChanged(rig.flares, wall);
    rig.frame();
    expect(rig.visibility(lamp)).toBeCloseTo(0.75, 6);
  });

  test('a flare changes by its registered name', () => {
    const rig = createRig();
    const lamp = rig.light();
    ef.registerNames(rig.flares, { dot: flareOf({}) });
    expect(ef.getFlareEmitter(rig.flares, lamp).flare).toBe(classic);
    rig.flares.components.FlareEmitter.flare[lamp] = 'dot';
    expect(rig.frame().sprites).toHaveLength(1);
  });

  test("stay readable in the game's onRemove, and are cleared by the next frame", () => {
    const rig = createRig();
    const { LightSource } = rig.flares.components;
    const seen: number[] = [];
    observe(rig.world, onRemove(LightSource), (entity) => void seen.push(LightSource.radius[entity]));
    const lamp = rig.light({ radius: 7 });
    removeEntity(rig.world, lamp);
    rig.frame();
    expect([seen, LightSource.radius[lamp], LightSource.position[lamp]]).toEqual([[7], Number.NaN, undefined]);
  });
});

describe('SunCamera', () => {
  test('holds the view that was measured last, and NaN for a light that it did not measure', () => {
    const rig = createRig();
    const { SunCamera } = rig.flares.components;
    const [far, near] = [rig.light(), rig.light({ position: [0, 0, -5], radius: 1 })];
    expect(SunCamera.fovDeg[far]).toBeNaN();
    rig.frame();
    expect(SunCamera.fovDeg[near]).toBeCloseTo((Math.asin(1 / 5) * 360) / Math.PI, 6);
    const ahead = ef.createView(rig.flares);
    ef.setCamera(ahead, IDENTITY, PERSPECTIVE, [0, 0, -18]);
    ef.measureFlares(rig.flares, ahead);
    expect([SunCamera.fovDeg[far], SunCamera.fovDeg[near]]).toEqual([expect.closeTo(60, 6), Number.NaN]);
    expect([Array.from(SunCamera.position[far]), Array.from(SunCamera.forward[far])]).toEqual([
      [0, 0, -18],
      [0, 0, -1],
    ]);
    expect(getComponent(rig.world, far, SunCamera)).toEqual({
      fovDeg: SunCamera.fovDeg[far],
      position: Array.from(ef.getSunCamera(rig.flares, far, ahead)!.position),
      forward: [0, 0, -1],
    });
  });

  test('cannot be set', () => {
    const { world, flares, light } = createRig();
    expect(() => setComponent(world, light(), flares.components.SunCamera, { fovDeg: 1 })).toThrow('is computed');
  });
});
