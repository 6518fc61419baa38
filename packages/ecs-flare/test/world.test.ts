import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  entityExists,
  query,
  removeComponent,
  removeEntity,
  withVersioning,
} from 'bitecs';
import * as ef from 'ecs-flare';
import { describe, expect, test } from 'vitest';
import { createRig, definitionOf, flareOf, IDENTITY, PERSPECTIVE, QUAD } from './rig.js';

const traced = { method: ef.rayCast() };

function expectHalfHidden(rig: ReturnType<typeof createRig>) {
  const light = rig.light();
  rig.wall([1, 0, -10]);
  expect(rig.frame().sprites).toHaveLength(11);
  expect(rig.visibility(light)).toBeCloseTo(0.5, 2);
  return light;
}

describe('worlds', () => {
  test('two worlds with the same ids stay apart', () => {
    const [first, second] = [createRig(traced), createRig(traced)];
    const open = second.light();
    expect(expectHalfHidden(first)).toBe(open);
    second.frame();
    expect(second.visibility(open)).toBe(1);
    expect(() => second.wall([0, 0, 0], { mesh: first.quad })).toThrow('from createMesh on these flares');
    expect(() => ef.measureFlares(second.flares, first.view)).toThrow('from createView on these flares');
  });

  test('versioned ids work after they are recycled', () => {
    const rig = createRig(traced, createWorld(createEntityIndex(withVersioning())));
    const old = rig.light();
    removeEntity(rig.world, old);
    expect(expectHalfHidden(rig)).toBeGreaterThan(2 ** 24);
    expect(() => ef.getLightSource(rig.flares, old)).toThrow('one with a LightSource');
  });

  test('a world may hold 200,000 entities first', () => {
    const world = createWorld();
    for (let i = 0; i < 200_000; i++) addEntity(world);
    expect(expectHalfHidden(createRig(traced, world))).toBeGreaterThan(200_000);
  });
});

describe('removal', () => {
  test('lights that are removed while the game iterates free their slots', () => {
    const rig = createRig();
    const lights = Array.from({ length: 10 }, () => rig.light());
    rig.frame();
    for (const entity of query(rig.world, [rig.flares.components.LightSource])) {
      if (entity % 2) removeEntity(rig.world, entity);
    }
    rig.frame();
    expect(rig.view.stats.lights).toBe(5);
    for (let i = 0; i < 5; i++) expect(ef.getVisibilityIndex(rig.flares, rig.light())).toBeLessThan(lights.length);
  });

  test('a removal from inside a system skips no other light', () => {
    const rig = createRig({ onProblem: ({ entity }) => removeEntity(rig.world, entity) });
    for (let i = 0; i < 10; i++) rig.light({ position: [i % 2 ? Number.NaN : 0, 0, -9] });
    expect(rig.frame().passes[0].lights).toEqual([0, 2, 4, 6, 8]);
  });

  test('a light that is removed between measuring and drawing is not drawn', () => {
    const rig = createRig();
    const light = rig.light();
    ef.measureFlares(rig.flares, rig.view);
    removeEntity(rig.world, light);
    rig.light();
    ef.drawFlares(rig.flares, rig.view);
    expect(rig.device.drawn).toEqual([[]]);
  });

  test('a bare removeEntity lets go of the mesh', () => {
    const rig = createRig();
    const wall = rig.wall([0, 0, -5]);
    expect(() => ef.freeMesh(rig.flares, rig.quad)).toThrow(`entity ${wall} is one`);
    removeEntity(rig.world, wall);
    ef.freeMesh(rig.flares, rig.quad);
    expect(rig.device.released).toBe(1);
    expect(() => rig.wall([0, 0, -5])).toThrow('not freed');
  });
});

describe('bad data', () => {
  const faults: Record<string, (rig: any) => [number, () => void]> = {
    'a light at NaN': (rig) => {
      const light = rig.light({ position: [Number.NaN, 0, 0] });
      return [light, () => ef.setPosition(rig.flares, light, [9, 0, -20])];
    },
    'a sun with no direction': (rig) => {
      const light = rig.light({ toLight: [0, 0, 0] });
      return [light, () => ef.setLightSource(rig.flares, light, { toLight: [-1, 0, -2] })];
    },
    'an occluder at NaN': (rig) => {
      const wall = rig.wall([0, Number.NaN, -5]);
      return [wall, () => ef.setPosition(rig.flares, wall, [0, 0, -5])];
    },
    'a singular occluder': (rig) => {
      const wall = rig.wall([0, 0, -5], { scale: [1, 0, 1] });
      return [wall, () => ef.setOccluder(rig.flares, wall, { scale: [1, 1, 1] })];
    },
  };
  test.each(Object.entries(faults))('%s is skipped, reported once, and recovers', (_name, cause) => {
    const rig = createRig(traced);
    const [entity, mend] = cause(rig);
    expectHalfHidden(rig);
    rig.frame();
    expect(rig.problems).toEqual([{ entity, message: expect.stringContaining(`entity ${entity} is skipped`) }]);
    const before = rig.view.stats.lights + rig.view.stats.occluders;
    mend();
    rig.frame();
    expect(rig.view.stats.lights + rig.view.stats.occluders).toBe(before + 1);
  });
});

test("positions can come from the game's own component, in 64 bits", () => {
  const Transform = { x: [] as number[] };
  const read = (entity: number, matrix: Float64Array) => matrix.set([Transform.x[entity]], 12);
  const rig = createRig(traced);
  const far = 1e12;
  ef.setCamera(rig.view, IDENTITY, PERSPECTIVE, [far, 0, 0]);
  const [light, wall] = [rig.light(), rig.wall([0, 0, -10])];
  for (const entity of [light, wall]) addComponent(rig.world, entity, Transform);
  Object.assign(Transform.x, { [light]: far, [wall]: far + 1 });
  ef.pullTransforms(rig.flares, { component: Transform, read });
  rig.frame();
  expect(rig.visibility(light)).toBeCloseTo(0.5, 2);
  Transform.x[wall] += 1;
  ef.pullTransforms(rig.flares, { component: Transform, read });
  rig.frame();
  expect(rig.visibility(light)).toBe(1);
});

test('a bare addComponent gives the defaults, and a reused id keeps nothing of the old light', () => {
  const rig = createRig();
  const old = rig.light({ type: 'spot', radius: 7, color: [1, 0, 0] }, { scale: 9 });
  removeEntity(rig.world, old);
  const entity = addEntity(rig.world);
  const { LightSource, FlareEmitter } = rig.flares.components;
  for (const component of [FlareEmitter, LightSource]) addComponent(rig.world, entity, component);
  expect(entity).toBe(old);
  expect(ef.getLightSource(rig.flares, entity)).toMatchObject({ type: 'point', radius: 0.1, color: [1, 1, 1] });
  expect(ef.getFlareEmitter(rig.flares, entity).scale).toBe(1);
  ef.setPosition(rig.flares, entity, [0, 0, -5]);
  expect(rig.frame().sprites).toHaveLength(11);
  removeComponent(rig.world, entity, FlareEmitter);
  expect(rig.frame().sprites).toEqual([]);
});

test("disposing leaves the game's entities, and frees the rest", () => {
  const rig = createRig();
  const light = rig.light();
  ef.disposeFlares(rig.flares);
  expect(entityExists(rig.world, light)).toBe(true);
  expect(query(rig.world, [rig.flares.components.SunCamera])).toHaveLength(0);
  expect(rig.device.released).toBe(3);
  expect(() => rig.light()).toThrow('were disposed');
});

test('capacity grows to the limits, and past them the error is clear', () => {
  const rig = createRig();
  const flare = flareOf({});
  for (let i = 0; i < ef.MAX_LIGHTS; i++) rig.light({ position: [(i % 128) - 64, (i >> 7) - 32, -60] }, { flare });
  for (let i = 0; i < ef.MAX_OCCLUDERS; i++) rig.wall([(i % 512) * 3, (i >> 9) * 3, -50]);
  expect(rig.frame().sprites).toHaveLength(8192);
  expect(() => rig.light()).toThrow('the number of LightSource components is 8193, but must be at most 8192');
  expect(() => rig.wall([0, 0, 0])).toThrow('the number of Occluder components is 262145, but must be at most 262144');
});

describe('a wrong argument names the field, the value and what is allowed', () => {
  const cases: [(rig: any) => unknown, string][] = [
    [(rig) => rig.light({ radius: -1 }), 'LightSource.radius is -1, but must be a number from'],
    [
      (rig) => rig.light({ type: 'area' }),
      'LightSource.type is "area", but must be one of "directional", "point", "spot"',
    ],
    [
      (rig) => rig.light({ postion: [0, 0, 0] }),
      'a field of LightSource is "postion", but must be one of type, toLight',
    ],
    [(rig) => rig.light({ position: [1, 2] }), 'LightSource.position is [1, 2], but must be 3 numbers'],
    [(rig) => rig.light({ innerConeDeg: 50 }), 'innerConeDeg is 50, but must be at most outerConeDeg, 45'],
    [(rig) => rig.light({ method: 'ray-cast' }), 'LightSource.method is "ray-cast", but must be a method such as'],
    [(rig) => rig.light({}, { fadeInSeconds: Number.NaN }), 'FlareEmitter.fadeInSeconds is NaN'],
    [
      (rig) => rig.light({}, { flare: 'sun' }),
      'FlareEmitter.flare is "sun", but must be a preset, or from createFlare',
    ],
    [
      (rig) => rig.light({}, { flare: definitionOf({}) }),
      'FlareEmitter.flare is an object, but must be a preset, or from',
    ],
    [
      (rig) => rig.light({}, { flare: { ...flareOf({}), scale: 2 } }),
      'flare is an object, but must be a preset, or from createFlare',
    ],
    [() => flareOf({ size: [1] }), 'flare.elements[0].size is [1], but must be a list of 2'],
    [(rig) => rig.light({ color: [{ toString: 1 }, [[0]], 'a'] }), 'LightSource.color is […, …, "a"]'],
    [
      (rig) => ef.pullTransforms(rig.flares, { component: {} } as any),
      'the transform source is an object, but must be { component, read }',
    ],
    [(rig) => rig.wall([0, 0, 0], { opacity: 2 }), 'Occluder.opacity is 2, but must be a number from 0 to 1'],
    [(rig) => rig.wall([0, 0, 0], { mesh: null }), 'Occluder.mesh is null, but must be from createMesh'],
    [
      (rig) => ef.createMesh(rig.flares, { ...QUAD, indices: [0, 1, 4] }),
      'Mesh.indices[2] is 4, but must be a whole number under the vertex count, 4',
    ],
    [(rig) => ef.createMesh(rig.flares, { positions: [0, Number.NaN, 0] }), 'Mesh.positions[1] is NaN'],
    [
      (rig) => ef.createAlphaMask(rig.flares, { width: 2, height: 2, data: [1] }),
      'AlphaMask.data is [1], but must be 4 or 16 numbers',
    ],
    [(rig) => ef.addLightSource(rig.flares, 99), 'entity is 99, but must be an entity of this world'],
    [(rig) => ef.beginFrame(rig.flares, -1), 'deltaSeconds is -1'],
    [(rig) => ef.setCamera(rig.view, [1], [1]), 'viewMatrix is [1], but must be 16 numbers'],
    [() => ef.textureMask({ mapSize: 256 }), 'textureMask.mapSize is 256, but must be a whole number from 16 to 128'],
    [() => ef.createFlares({}), 'world is an object, but must be a world from createWorld'],
  ];
  test.each(cases.map(([act, message]) => [message, act] as const))('%s', (message, act) => {
    expect(() => act(createRig())).toThrow(message);
  });

  test('and a refused change leaves the old values', () => {
    const rig = createRig(traced);
    const light = expectHalfHidden(rig);
    expect(() => ef.setLightSource(rig.flares, light, { radius: 5, intensity: -1 })).toThrow('intensity');
    expect(() =>
      ef.updateMesh(rig.flares, rig.quad, { positions: QUAD.positions.map((n) => n * 9), indices: [0, 1, 7] }),
    ).toThrow('indices');
    rig.frame();
    expect([ef.getLightSource(rig.flares, light).radius, rig.visibility(light)]).toEqual([1, expect.closeTo(0.5, 2)]);
  });
});
