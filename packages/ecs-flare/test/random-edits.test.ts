import { removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import { mat4, quat } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createDice, type Dice, seedsOf } from './random-edits.js';
import { createRig, flareOf, IDENTITY, PERSPECTIVE, QUAD } from './rig.js';

const FLARES = [flareOf({ size: 0.2 }), flareOf({ alignToAxis: true, edgeStretch: [1, 0] })];
const RAYS = ef.rayCast({ gridSize: 6 });

/** A device keeps 16 bits of a result. */
const round = (value?: number) => value && Math.round(Math.round(value * 65535) / 65.535) / 1000;

/** What an entity has been given so far. */
interface Made<Options> {
  entity: number;
  options: Options;
}

/**
 * A world that is edited at random. Its pretended GPU keeps, like a real one, what was true of a light when its sun map was
 * last drawn. The truth comes from rays in a world that is built anew.
 */
function createEditedWorld({ pick, chance, within }: Dice, lightCount: number) {
  const sums: number[] = [];
  const device = createRecordingDevice({ visibility: (slot) => sums[slot] });
  const rig = createRig({ device });
  const { flares, view, world } = rig;
  const state = { camera: IDENTITY, layers: -1, positions: QUAD.positions, alpha: 255 };
  const texels = () => ({ width: 2, height: 1, data: [state.alpha, 255] });
  const mask = ef.createAlphaMask(flares, texels());
  const lights: (Made<ef.LightSourceOptions> & { flare: ef.Flare })[] = [];
  const walls: (Made<ef.OccluderOptions> & { hasMask: boolean })[] = [];
  const lightPlace = () => [within(2), within(2), -20];
  const pose = () => ({
    position: [within(2.5), within(2.5), within(3) - 8],
    rotation: quat.fromEuler([], within(10), within(10), within(pick([5, 5, 180]))),
    scale: [pick([0.3, 1, 2]), pick([1, 2]), 1],
  });
  function addLight() {
    const [options, flare] = [{ position: lightPlace(), radius: pick([0.4, 2.5, 2.5]) }, pick(FLARES)];
    lights.push({ entity: rig.light(options, { flare }), options, flare });
  }
  function addWall() {
    const [options, hasMask] = [pose(), chance(0.2)];
    walls.push({
      entity: rig.wall(options.position, { ...options, alphaMask: hasMask ? mask : null }),
      options,
      hasMask,
    });
  }
  function setLight(options: ef.LightSourceOptions) {
    const light = pick(lights);
    ef.setLightSource(flares, light.entity, options);
    Object.assign(light.options, options);
  }
  function setWall(options: ef.OccluderOptions) {
    const wall = pick(walls);
    ef.setOccluder(flares, wall.entity, options);
    Object.assign(wall.options, options);
  }
  const removeOne = (list: Made<object>[]) => removeEntity(world, list.splice(list.indexOf(pick(list)), 1)[0].entity);
  for (let i = 0; i < lightCount; i++) addLight();
  for (let i = 0; i < 4; i++) addWall();

  const edits: Record<string, () => unknown> = {
    addOrRemoveLight: () => (lights.length < lightCount ? addLight() : removeOne(lights)),
    replaceLight: () => [removeOne(lights), addLight()],
    switchLight: () => setLight({ intensity: pick([0, 1, 1]) }),
    moveLight: () => setLight({ position: lightPlace() }),
    layerLight: () => setLight({ occluderLayers: pick([1, -1, -1]) }),
    changeFlare() {
      const light = Object.assign(pick(lights), { flare: pick(FLARES) });
      ef.setFlareEmitter(flares, light.entity, { flare: light.flare });
    },
    addOrRemoveWall: () => (walls.length < 4 ? addWall() : removeOne(walls)),
    replaceWall: () => [removeOne(walls), addWall()],
    // The grid and the trees keep different near misses, so a light's number of occluders may stay as one leaves.
    replaceWallAsLightsChange: () => [edits.addOrRemoveLight(), edits.replaceWall()],
    moveWall: () => setWall(pose()),
    switchWall: () => setWall({ enabled: chance(0.6) }),
    layerWall: () => setWall({ layers: pick([1, 2]) }),
    thinWall: () => setWall({ opacity: pick([0.5, 1]) }),
    reshapeMesh() {
      const shift = within(0.5);
      state.positions = QUAD.positions.map((value) => value + shift);
      ef.updateMesh(flares, rig.quad, { positions: state.positions });
    },
    repaintMask() {
      state.alpha = 255 - state.alpha;
      ef.updateAlphaMask(flares, mask, texels());
    },
    turnCamera: () => (state.camera = mat4.fromYRotation([], pick([0, 0.4]))),
    layerView: () => (state.layers = pick([1, -1, -1])),
  };

  const spritesOf = ({ drawn }: typeof device) =>
    drawn
      .at(-1)!
      .map(({ light, ...sprite }) => JSON.stringify(sprite))
      .sort();

  function renderFresh() {
    const fresh = createRig({ method: RAYS });
    const freshMask = ef.createAlphaMask(fresh.flares, texels());
    const mesh = ef.createMesh(fresh.flares, { ...QUAD, positions: state.positions });
    const entities = lights.map(({ options, flare }) => fresh.light(options, { flare }));
    for (const { options, hasMask } of walls)
      fresh.wall([], { ...options, mesh, alphaMask: hasMask ? freshMask : null });
    ef.configureView(fresh.view, { layers: state.layers });
    ef.setCamera(fresh.view, state.camera, PERSPECTIVE);
    fresh.frame();
    return { visibility: entities.map((entity) => round(fresh.visibility(entity))), sprites: spritesOf(fresh.device) };
  }

  function render(truth: (number | undefined)[]) {
    ef.configureView(view, { layers: state.layers });
    ef.setCamera(view, state.camera, PERSPECTIVE);
    ef.renderFlares(flares, view, 1 / 60);
    const drawn = device.measured.at(-1)!.find(({ kind }) => kind === 'occlusion')?.lights ?? [];
    lights.forEach(({ entity }, i) => {
      const { slot } = flares.lights.get(entity);
      if (drawn.includes(slot)) sums[slot] = truth[i]!;
    });
    ef.renderFlares(flares, view, 1 / 60);
    return { visibility: lights.map(({ entity }) => round(rig.visibility(entity))), sprites: spritesOf(device) };
  }
  return { edits, render, renderFresh, stats: view.stats };
}

// One light walks the trees of occluders, and more use the grid.
test.each([2, 8])(
  'after any edits, several in a frame, a world of %i lights gives what a new one gives',
  (lightCount) => {
    let reused = 0;
    for (const seed of seedsOf(lightCount > 2 ? 2 : 16)) {
      const dice = createDice(seed);
      const { edits, render, renderFresh, stats } = createEditedWorld(dice, lightCount);
      for (let step = 0; step < 40; step++) {
        const names = dice.edit(edits);
        const fresh = renderFresh();
        expect(render(fresh.visibility), `seed ${seed}, step ${step}: ${names}`).toEqual(fresh);
        reused += stats.reused;
      }
    }
    expect(reused).toBeGreaterThan(50);
  },
);
