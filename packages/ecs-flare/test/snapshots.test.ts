import {
  addComponents,
  addEntity,
  addPrefab,
  createEntityIndex,
  createWorld,
  getAllEntities,
  IsA,
  Prefab,
  query,
  removeComponent,
  removeEntity,
  set,
  withVersioning,
} from 'bitecs';
import {
  createObserverDeserializer,
  createObserverSerializer,
  createSnapshotDeserializer,
  createSnapshotSerializer,
  createSoADeserializer,
  createSoASerializer,
} from 'bitecs/serialization';
import * as ef from 'ecs-flare';
import { star, sun } from 'ecs-flare/presets';
import { expect, test } from 'vitest';
import { createRig, flareOf, QUAD } from './rig.js';

type Rig = ReturnType<typeof createRig>;
const BUFFER = new ArrayBuffer(1 << 18);
const ours = (rig: Rig): any[] => Object.values(rig.flares.components);
const save = (rig: Rig, list = ours) => createSnapshotSerializer(rig.world, list(rig), BUFFER)();
const load = (rig: Rig, bytes: ArrayBuffer, list = ours) => createSnapshotDeserializer(rig.world, list(rig))(bytes);

/** The next frame's sprites, whichever slots their lights have. */
const spritesOf = (rig: Rig) =>
  rig
    .frame()
    .sprites.map(({ light, ...sprite }) => JSON.stringify(sprite))
    .sort();

const beacon = flareOf({ size: [0.3, 0.3] });

function createNamedRig(world = createWorld()) {
  const rig = createRig({ method: ef.rayCast() }, world);
  const holes = ef.createAlphaMask(rig.flares, { width: 2, height: 1, data: [0, 255] });
  ef.registerNames(rig.flares, { beacon, quad: rig.quad, holes });
  return { ...rig, holes };
}

function populate(rig: ReturnType<typeof createNamedRig>) {
  rig.wall([0, 0, -10], { alphaMask: rig.holes, opacity: 0.5, tint: [1, 0, 0], scale: [2, 2, 2] });
  rig.wall([3, 0, -10], { bounds: { min: [-2, -2, -2], max: [2, 2, 2] }, enabled: false });
  return [
    rig.light({ position: [0.1 + 2 ** -40, 0, -20], radius: 1, color: [1, 0.5, 0.25] }, { flare: sun, scale: 2 }),
    rig.light({ toLight: [0.3, 0, -1], angularDiameterDeg: 2, method: ef.rayCast({ gridSize: 8 }) }),
    rig.light({ type: 'spot', position: [-5, 0, -9], direction: [0.5, 0, 1], range: 50, alwaysMeasure: true }, null),
  ];
}

const versioned = () => {
  const world = createWorld(createEntityIndex(withVersioning()));
  removeEntity(world, addEntity(world));
  return world;
};

test.each([
  ['plain', () => createWorld()],
  ['versioned', versioned],
])('a snapshot opens in another world with the same lights and the same picture, with %s ids', (_name, make) => {
  const [first, second] = [createNamedRig(make()), createNamedRig(make())];
  const lights = populate(first);
  const expected = first.frame().sprites;
  addEntity(second.world);
  const ids = load(second, save(first));
  for (const light of lights) {
    expect(ef.getLightSource(second.flares, ids.get(light)!)).toEqual(ef.getLightSource(first.flares, light));
  }
  expect(second.frame().sprites).toEqual(expected);
  expect(lights.map((light) => second.visibility(ids.get(light)!))).toEqual(lights.map(first.visibility));
  expect(first.visibility(lights[0])).toBeLessThan(0.9);
  expect(second.problems).toEqual([]);
});

test('an unknown name is reported once, survives another save, and works when it is registered', () => {
  const [first, second, third] = [createNamedRig(), createRig({ method: ef.rayCast() }), createNamedRig()];
  const [lamp, wall] = [first.light(undefined, { flare: beacon }), first.wall([1, 0, -10])];
  const ids = load(second, save(first));
  second.frame();
  expect(second.frame().sprites).toEqual([]);
  expect(second.problems).toEqual([
    { entity: ids.get(lamp), message: expect.stringMatching(/FlareEmitter.flare is "beacon".*registerNames/) },
    { entity: ids.get(wall), message: expect.stringMatching(/Occluder.mesh is "quad".*registerNames/) },
  ]);
  load(third, save(second));
  ef.registerNames(second.flares, { beacon, quad: second.quad });
  for (const rig of [second, third]) {
    expect(rig.frame().sprites).toEqual(first.frame().sprites);
    expect(rig.view.stats.occluders).toBe(1);
  }
});

test('what was saved with no name is reported, and a name may come after its use', () => {
  const [first, second] = [createRig(), createRig()];
  const flare = flareOf({}, { name: 'classic' });
  first.light(undefined, { flare });
  load(second, save(first));
  expect(second.frame().sprites).toEqual([]);
  expect(second.problems[0].message).toContain('call registerNames before the world is saved');
  for (const rig of [first, second]) ef.registerNames(rig.flares, { dot: flare });
  load(second, save(first));
  expect(second.frame().sprites).toHaveLength(1);
});

test('each thing with no name is reported once when it is saved, and by no frame', () => {
  const rig = createRig();
  const alphaMask = ef.createAlphaMask(rig.flares, { width: 1, height: 1, data: [255] });
  const bounds = { min: [-1, -1, -1], max: [1, 1, 1] };
  const lamp = rig.light({ position: [0, 0, -20], method: ef.rayCast({ gridSize: 4 }) }, { flare: beacon });
  const wall = rig.wall([0, 0, -10], {
    lowDetailMesh: ef.createMesh(rig.flares, QUAD),
    alphaMask,
    bounds,
    refresh() {},
  });
  rig.wall([1, 0, -10]);
  const prefab = addPrefab(rig.world);
  ef.addOccluder(rig.flares, prefab, { bounds, draw() {} });
  rig.frame();
  expect(rig.problems).toEqual([]);
  save(rig);
  save(rig);
  const problem = (entity: number, field: string) => ({
    entity,
    message: expect.stringContaining(`entity ${entity} will not load: ${field} has no name: call registerNames`),
  });
  expect(rig.problems).toEqual([
    problem(lamp, 'FlareEmitter.flare'),
    ...['mesh', 'lowDetailMesh', 'alphaMask', 'refresh'].map((field) => problem(wall, `Occluder.${field}`)),
    problem(prefab, 'Occluder.draw'),
  ]);
});

test('a save reports nothing that has since got a name, or has lost its component', () => {
  const rig = createRig();
  rig.wall([0, 0, -10]);
  removeComponent(rig.world, rig.light({}, { flare: beacon }), rig.flares.components.FlareEmitter);
  ef.registerNames(rig.flares, { quad: rig.quad });
  save(rig);
  expect(rig.problems).toEqual([]);
});

test('a listener that throws stops each save, also of the columns alone', () => {
  const rig = createRig({
    onProblem({ message }) {
      throw new Error(message);
    },
  });
  const wall = rig.wall([0, 0, -10]);
  expect(() => save(rig)).toThrow('Occluder.mesh has no name');
  expect(() => createSoASerializer(ours(rig), { buffer: BUFFER })([wall])).toThrow('Occluder.mesh has no name');
});

test("a preset and a flare of the game's that has its name stay apart, whenever that name is registered", () => {
  const [first, second] = [createRig(), createRig()];
  const lights = [sun, beacon].map((flare) => first.light(undefined, { flare }));
  ef.registerNames(first.flares, { sun: beacon });
  const ids = load(second, save(first));
  second.frame();
  ef.registerNames(second.flares, { sun: beacon });
  expect(lights.map((light) => ef.getFlareEmitter(second.flares, ids.get(light)!).flare)).toEqual([sun, beacon]);
  expect([spritesOf(second), first.problems, second.problems]).toEqual([spritesOf(first), [], []]);
});

test("the column takes a preset's plain name, and shows a name that a preset is given later", () => {
  const rig = createRig();
  const { flare } = rig.flares.components.FlareEmitter;
  const light = rig.light({}, { flare: sun });
  ef.registerNames(rig.flares, { noon: sun });
  expect(flare[light]).toBe('noon');
  flare[light] = 'star';
  expect(ef.getFlareEmitter(rig.flares, light).flare).toBe(star);
});

test.each([
  ['does not list Prefab', ours],
  ['lists Prefab first', (rig: Rig) => [Prefab, IsA, ...ours(rig)]],
  ['lists Prefab last', (rig: Rig) => [...ours(rig), Prefab, IsA]],
])('prefabs stay prefabs through a snapshot that %s', (_name, list) => {
  const [first, second] = [createNamedRig(), createNamedRig()];
  const { LightSource, FlareEmitter, Occluder } = first.flares.components;
  const [lamp, wall] = [addPrefab(first.world), addPrefab(first.world)];
  addComponents(first.world, lamp, set(LightSource, { position: [0, 0, -20] }), set(FlareEmitter, { flare: sun }));
  addComponents(first.world, wall, set(Occluder, { mesh: first.quad, position: [0, 0, -10], opacity: 0.5 }));
  const light = addEntity(first.world, IsA(lamp));
  addEntity(first.world, IsA(wall));
  const ids = load(second, save(first, list), list);
  expect(spritesOf(second)).toEqual(spritesOf(first));
  expect(second.visibility(ids.get(light)!)).toBeCloseTo(0.5, 6);
  expect(query(second.world, [second.flares.components.LightSource])).toHaveLength(1);
  expect(ef.getFlareEmitter(second.flares, addEntity(second.world, IsA(ids.get(lamp)!))).flare).toBe(sun);
  expect(second.problems).toEqual([]);
});

test('a world can be emptied and loaded again in one frame', () => {
  const rig = createNamedRig();
  populate(rig);
  const expected = spritesOf(rig);
  const bytes = save(rig);
  for (const entity of getAllEntities(rig.world)) removeEntity(rig.world, entity);
  load(rig, bytes);
  expect([spritesOf(rig), rig.view.stats.occluders, rig.problems]).toEqual([expected, 1, []]);
});

test('the observer and column serializers keep a second world in step', () => {
  const [server, client] = [createNamedRig(), createNamedRig()];
  const tags = [{}, {}];
  const sendChanges = createObserverSerializer(server.world, tags[0], ours(server), { buffer: BUFFER });
  const sendColumns = createSoASerializer(ours(server), { buffer: BUFFER });
  const takeChanges = createObserverDeserializer(client.world, tags[1], ours(client));
  const ids = new Map<number, number>();
  const lamp = addEntity(server.world, tags[0]);
  ef.addLightSource(server.flares, lamp);
  ef.addFlareEmitter(server.flares, lamp, { flare: sun });
  for (const x of [0, 3]) {
    ef.setPosition(server.flares, lamp, [x, 0, -20]);
    takeChanges(sendChanges(), ids);
    createSoADeserializer(ours(client))(sendColumns([lamp]), ids);
    expect(client.frame().sprites).toEqual(server.frame().sprites);
    expect(client.view.stats.lights).toBe(1);
  }
});

test('a name belongs to one thing until that is freed, and a refused call registers nothing', () => {
  const rig = createNamedRig();
  const other = flareOf({});
  expect(() => ef.registerNames(rig.flares, { fine: other, quad: other })).toThrow('one that nothing else has');
  expect(() => ef.registerNames(rig.flares, { '(unnamed)': other })).toThrow('does not start with');
  expect(() => ef.registerNames(rig.flares, { mesh: createRig().quad })).toThrow('of these flares');
  ef.freeMesh(rig.flares, rig.quad);
  ef.registerNames(rig.flares, { fine: sun, quad: other });
  expect(rig.flares.components.FlareEmitter.flare[rig.light({}, { flare: other })]).toBe('quad');
});
