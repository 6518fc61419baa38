import { removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import fc from 'fast-check';
import { mat4, quat, vec3 } from 'gl-matrix';
import { expect, test, vi } from 'vitest';
import { CUBE, createRig, PERSPECTIVE } from './rig.js';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const triple = (min: number, max: number) => fc.tuple(between(min, max), between(min, max), between(min, max));
const edgeOrInside = fc.oneof(fc.constantFrom(-1, 1), between(-1, 1));
const point = fc.tuple(edgeOrInside, edgeOrInside, edgeOrInside);

function cull(rig: ReturnType<typeof createRig>) {
  for (const system of [ef.selectLights, ef.computeSunCameras, ef.cullOccluders]) system(rig.flares, rig.view);
  return (light: number) => ef.getCulledOccluders(rig.flares, light, rig.view);
}

// One light walks the trees, and many sweep the grid.
test.each([1, 40])('with %i lights, culling never drops an occluder that touches a frustum', (count) => {
  const lamp = fc.record({ place: triple(-50, 50), size: between(0.0001, 0.7), isSun: fc.boolean() });
  const box = fc.record({
    light: fc.nat(count - 1),
    inFrustum: point,
    inBox: point,
    turn: triple(0, 360),
    scale: triple(-1.5, 1),
  });
  const setting = fc.record({
    origin: fc.constantFrom(0, 1e6, 1.5e11),
    ortho: fc.boolean(),
    turn: triple(0, 360),
    mirror: fc.constantFrom(1, -1),
  });
  const lists = [
    fc.array(lamp, { minLength: count, maxLength: count }),
    fc.array(box, { minLength: 1, maxLength: 40, size: 'max' }),
  ] as const;
  const property = fc.property(setting, ...lists, ({ origin, ortho, turn, mirror }, lamps, boxes) => {
    const rig = createRig();
    const eye = [origin, -origin, origin / 3];
    const projection = ortho ? mat4.ortho([], -60, 60, -60, 60, -200, 200) : PERSPECTIVE;
    ef.setCamera(rig.view, mat4.fromQuat([], quat.fromEuler([], ...turn)), projection, eye);
    const lights = lamps.map(({ place, size, isSun }) => {
      const way = [place[0], place[1], place[2] - 0.123456789];
      const sun = { toLight: way, angularDiameterDeg: size * 90 };
      return rig.light({
        ...(isSun ? sun : { position: vec3.add([], eye, way), radius: size * vec3.length(way) }),
        alwaysMeasure: true,
      });
    });
    cull(rig);
    const mesh = ef.createMesh(rig.flares, CUBE);
    const entities = boxes.map(() => rig.wall(vec3.add([], eye, [1e4, 0, 0]) as number[], { mesh }));
    cull(rig);
    // Each box is then moved so that one of its points, often a corner, is a point of the frustum, often on its edge.
    boxes.forEach(({ light, inFrustum: [u, v, t], inBox, turn, scale }, i) => {
      const camera = ef.getSunCamera(rig.flares, lights[light], rig.view)!;
      const lampDepth = camera.frustum[23] + camera.frustum[19];
      const depth = ((t + 1) / 2) * Math.min(lampDepth, 500);
      const reach = (camera.fovDeg ? depth : 1) / camera.projection[0];
      const toWorld = mat4.transpose([], [...camera.view.slice(0, 12), 0, 0, 0, 1]);
      const target = vec3.transformMat4([], vec3.scale([], [u * reach, v * reach, -depth], 1 - 1e-9), toWorld);
      const matrix = mat4.fromRotationTranslationScale(
        [],
        quat.fromEuler([], ...turn),
        [0, 0, 0],
        scale.map((n) => mirror * 10 ** n),
      );
      const offset = vec3.subtract([], target, vec3.transformMat4([], vec3.scale([], inBox, 1 - 1e-9), matrix));
      ef.setTransform(rig.flares, entities[i], [...matrix.slice(0, 12), ...vec3.add([], camera.position, offset), 1]);
    });
    const kept = cull(rig);
    for (const [i, { light }] of boxes.entries()) expect(kept(lights[light])).toContain(entities[i]);
    for (const light of lights) expect(new Set(kept(light)).size).toBe(kept(light).length);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('it drops what is beside the frustum, behind the eye or behind the lamp', () => {
  const rig = createRig();
  const light = rig.light();
  const inFront = rig.wall([0, 0, -10]);
  for (const place of [
    [3, 0, -10],
    [0, 0, 5],
    [0, 0, -21],
  ])
    rig.wall(place);
  expect(cull(rig)(light)).toEqual([inFront]);
});

test('it drops a slanted bar that passes a corner of the frustum, however it is turned', () => {
  const rig = createRig();
  const light = rig.light({ position: [0, 0, -20], radius: 1 });
  const mesh = ef.createMesh(rig.flares, CUBE);
  for (let deg = 0; deg < 360; deg += 20) {
    const rotation = quat.fromEuler([], 0, 0, deg);
    rig.wall(vec3.transformQuat([], [0, 0.85, -10], rotation) as number[], { mesh, rotation, scale: [9, 0.1, 0.1] });
  }
  expect(cull(rig)(light)).toEqual([]);
});

test('layers and the enabled flag pick the occluders', () => {
  const rig = createRig();
  const light = rig.light({ position: [0, 0, -20], occluderLayers: 0b011 });
  const walls = [0b001, 0b010, 0b100].map((layers) => rig.wall([0, 0, -10], { layers }));
  rig.wall([0, 0, -10], { enabled: false });
  expect(cull(rig)(light).sort()).toEqual(walls.slice(0, 2));
  ef.configureView(rig.view, { layers: 0b110 });
  expect(cull(rig)(light)).toEqual([walls[1]]);
});

test('the index stays right while occluders come, move and go, and while the way of culling changes', () => {
  const step = fc.record({
    action: fc.constantFrom('add', 'add', 'move', 'remove', 'crowd'),
    count: fc.integer({ min: 1, max: 90 }),
    hits: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    const rig = createRig();
    const light = rig.light();
    const crowd = Array.from({ length: 20 }, () => rig.light(undefined, null));
    const hitting = new Map<number, boolean>();
    let serial = 0;
    for (const { action, count, hits } of steps) {
      const place = () => [hits ? 0 : 5 + ((serial++ * 37) % 200), 0, -1 - ((serial++ * 7) % 15)];
      if (action === 'crowd') for (const other of crowd) ef.setLightSource(rig.flares, other, { alwaysMeasure: hits });
      for (let i = 0; action === 'add' && i < count; i++) hitting.set(rig.wall(place()), hits);
      for (const entity of action === 'move' || action === 'remove' ? [...hitting.keys()].slice(0, count) : []) {
        hitting.delete(entity);
        if (action === 'remove') removeEntity(rig.world, entity);
        else {
          ef.setPosition(rig.flares, entity, place());
          hitting.set(entity, hits);
        }
      }
      expect(cull(rig)(light).sort()).toEqual(
        [...hitting]
          .filter(([, hit]) => hit)
          .map(([entity]) => entity)
          .sort(),
      );
    }
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

test('refresh runs once a frame, and only while a light needs the mesh', () => {
  const rig = createRig();
  rig.light();
  rig.light();
  let calls = 0;
  const wall = rig.wall([9, 0, -10], { bounds: { min: [-1, -1, 0], max: [1, 1, 0] }, refresh: () => calls++ });
  rig.frame();
  expect(calls).toBe(0);
  ef.setPosition(rig.flares, wall, [1, 0, -10]);
  rig.frame();
  expect(calls).toBe(1);
});

test('a frame at rest culls nothing, and a direct write to a light is still seen in the next', () => {
  const rig = createRig({ method: ef.rayCast() });
  const light = rig.light();
  rig.wall([0, 0, -5]);
  rig.frame();
  const update = vi.spyOn((rig.flares as any).occluders.index, 'update');
  const { occluderLayers, position } = rig.flares.components.LightSource;
  const after = (write: () => unknown) => {
    write();
    rig.frame();
    return [rig.visibility(light), update.mock.calls.length];
  };
  expect(after(() => undefined)).toEqual([0, 0]);
  expect(after(() => Object.assign(occluderLayers, { [light]: 0 }))).toEqual([1, 1]);
  expect(after(() => Object.assign(occluderLayers, { [light]: 1 }))).toEqual([0, 2]);
  expect(after(() => Object.assign(position[light], [10]))).toEqual([1, 3]);
});
