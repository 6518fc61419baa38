import { removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import fc from 'fast-check';
import { mat4, quat } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { CUBE, createRig, IDENTITY, PERSPECTIVE, QUAD } from './rig.js';

const HALF_COVER = [1, 0, -10];

test('all lights share one occlusion pass and one reduction pass', () => {
  const rig = createRig();
  for (let i = 0; i < 50; i++) rig.light();
  rig.light({ position: [-10, 0, -20] });
  rig.wall(HALF_COVER);
  for (const system of [ef.selectLights, ef.computeSunCameras, ef.cullOccluders, ef.queuePasses, ef.submitPasses]) {
    system(rig.flares, rig.view);
  }
  const [occlusion, reduction, resolve, ...rest] = rig.device.measured[0];
  expect(occlusion).toMatchObject({ kind: 'occlusion', method: 'texture-mask', pairs: 50, patches: 50 });
  expect([reduction.kind, reduction.lights.length]).toEqual(['reduction', 50]);
  // The light with nothing in its way needs no map.
  expect([resolve.kind, resolve.lights.length, rest]).toEqual(['resolve', 51, []]);
});

test('lights with equal settings share a batch, and others get their own', () => {
  const rig = createRig();
  rig.wall(HALF_COVER);
  for (const mapSize of [64, 16, 64])
    rig.light({ position: [0, 0, -20], radius: 1, method: ef.textureMask({ mapSize }) });
  expect(
    rig
      .frame()
      .passes.filter((pass) => pass.kind === 'occlusion')
      .map((pass) => pass.lights),
  ).toEqual([[0, 2], [1]]);
});

function grid(cells: number) {
  const positions = Array.from({ length: cells * cells }, (_, i) => {
    const [x, y] = [i % cells, Math.floor(i / cells)].map((n) => n - cells / 2);
    return [x, y, 0, x + 1, y, 0, x, y + 1, 0];
  });
  return { positions: positions.flat() };
}

test('of a large mesh, only the patches in the frustum are drawn', () => {
  const rig = createRig();
  rig.light();
  rig.wall([0, 0, -10], { mesh: ef.createMesh(rig.flares, grid(100)) });
  expect(rig.frame().passes[0].patches).toSatisfy((patches) => patches > 0 && patches < 10);
});

test('the low-detail mesh stands in from its distance on', () => {
  const rig = createRig();
  rig.light({ toLight: [0, 0, -1], angularDiameterDeg: 170 });
  const wall = rig.wall([0, 0, -10], {
    mesh: ef.createMesh(rig.flares, grid(12)),
    lowDetailMesh: rig.quad,
    lowDetailDistance: 11,
  });
  expect(rig.frame().passes[0].patches).toBe(12);
  ef.setPosition(rig.flares, wall, [0, 0, -12]);
  expect(rig.frame().passes[0].patches).toBe(1);
});

test('a custom occluder is handed the sun camera in every frame', () => {
  const rig = createRig();
  const light = rig.light();
  const calls: number[][] = [];
  const draw = (entity: number, view: ef.FlareView) =>
    calls.push([entity, ef.getSunCamera(rig.flares, entity, view)!.fovDeg]);
  rig.wall([0, 0, -10], { mesh: null, bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, draw });
  rig.frame();
  rig.frame();
  expect(calls).toEqual(Array(2).fill([light, expect.closeTo((360 / Math.PI) * Math.asin(1 / 20))]));
});

test('a light that names the default settings shares its passes with one that names no method', () => {
  const rig = createRig();
  rig.light();
  rig.light({ position: [0, 0, -20], radius: 1, method: ef.textureMask({ mapSize: 32, earlyOut: undefined }) });
  rig.wall([1, 0, -10]);
  expect(rig.frame().passes.map(({ lights }) => lights)).toEqual(Array(3).fill([0, 1]));
});

describe('reuse', () => {
  const changes: Record<string, (rig: any, light: number, wall: number) => void> = {
    'the occluder moves': (rig, _, wall) => ef.setPosition(rig.flares, wall, [1.1, 0, -10]),
    'its opacity changes': (rig, _, wall) => ef.setOccluder(rig.flares, wall, { opacity: 0.5 }),
    'its mesh changes': (rig) =>
      ef.updateMesh(rig.flares, rig.quad, { positions: QUAD.positions.map((n) => n * 0.99) }),
    'its mask changes': (rig) => ef.updateAlphaMask(rig.flares, rig.mask, { width: 1, height: 1, data: [0] }),
    'an occluder goes': (rig, _, wall) => removeEntity(rig.world, wall),
    'one takes the place of another': (rig, _, wall) => {
      removeEntity(rig.world, wall);
      rig.wall([-1, 0, -10]);
    },
    'the light moves': (rig, light) => ef.setPosition(rig.flares, light, [0, 0, -21]),
    'the eye moves': (rig) => ef.setCamera(rig.view, IDENTITY, PERSPECTIVE, [0.01, 0, 0]),
    'the context is lost': (rig) => rig.device.loseContext(),
  };
  test.each(Object.entries(changes))('a result holds until %s', (_name, change) => {
    const rig = createRig();
    const mask = ef.createAlphaMask(rig.flares, { width: 1, height: 1, data: [255] });
    const light = rig.light();
    const wall = rig.wall(HALF_COVER, { alphaMask: mask });
    const elsewhere = rig.wall([50, 0, -10]);
    rig.wall([0, 1, -10]);
    rig.frame();
    ef.setPosition(rig.flares, elsewhere, [60, 0, -10]);
    ef.setCamera(rig.view, mat4.fromYRotation([], 0.1), PERSPECTIVE);
    expect(rig.frame().kinds).toEqual(['resolve']);
    expect(rig.view.stats.reused).toBe(1);
    change({ ...rig, mask }, light, wall);
    expect(rig.frame().kinds).toEqual(['occlusion', 'reduction', 'resolve']);
  });
});

describe('the early-out', () => {
  test('skips a light that one solid occluder covers, unless it is turned off', () => {
    for (const earlyOut of [true, false]) {
      const rig = createRig({ method: ef.textureMask({ earlyOut }) });
      const light = rig.light();
      rig.wall([0, 0, -10], { mesh: ef.createMesh(rig.flares, CUBE) });
      expect(rig.frame().kinds.includes('occlusion')).toBe(!earlyOut);
      if (earlyOut) expect(rig.visibility(light)).toBe(0);
    }
  });

  test('trusts a declared solid box, but not glass, masks, or a mesh that only spans its box', () => {
    const rig = createRig();
    rig.light();
    const wall = rig.wall([0, 0, -10]);
    const skips = (options: ef.OccluderOptions) => {
      ef.setOccluder(rig.flares, wall, { mesh: rig.quad, opacity: 1, alphaMask: null, ...options });
      rig.frame();
      return rig.view.stats.earlyOuts === 1;
    };
    const half = { positions: QUAD.positions, indices: [0, 1, 2, 2, 1, 0] };
    const alphaMask = ef.createAlphaMask(rig.flares, { width: 1, height: 1, data: [255] });
    expect([skips({}), skips({ opacity: 0.99 }), skips({ alphaMask })]).toEqual([true, false, false]);
    expect(skips({ mesh: ef.createMesh(rig.flares, half) })).toBe(false);
    expect(skips({ mesh: ef.createMesh(rig.flares, { ...half, solid: { min: [-1, -1, 0], max: [1, 1, 0] } }) })).toBe(
      true,
    );
  });

  test('takes a mesh for a box only when both halves of all six faces are there', () => {
    const skips = (indices: number[], positions = CUBE.positions) => {
      const rig = createRig();
      rig.light();
      rig.wall([0, 0, -10], { mesh: ef.createMesh(rig.flares, { positions, indices }) });
      rig.frame();
      return rig.view.stats.earlyOuts === 1;
    };
    const triangles = Array.from({ length: 12 }, (_, i) => CUBE.indices.slice(i * 3, i * 3 + 3));
    const withFirst = (...first: number[]) => [...first, ...CUBE.indices.slice(first.length)];
    expect([skips(CUBE.indices), skips(withFirst(0, 2, 3, 0, 3, 1))]).toEqual([true, true]);
    // Two halves that overlap, a triangle across the box, and one with no area.
    expect([withFirst(0, 2, 3), withFirst(0, 3, 5), withFirst(0, 0, 3)].map((indices) => skips(indices))).toEqual([
      false,
      false,
      false,
    ]);
    expect(triangles.filter((gone) => skips(triangles.filter((other) => other !== gone).flat()))).toEqual([]);
    expect(skips(CUBE.indices, [-0.9, ...CUBE.positions.slice(1)])).toBe(false);
  });

  test('never skips a light that any ray reaches', () => {
    const triple = (min: number, max: number) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
    let skipped = 0;
    const property = fc.property(
      triple(-20, 20),
      triple(0, 360),
      triple(2, 40),
      fc.nat(22),
      fc.boolean(),
      fc.boolean(),
      (at, turn, scale, depth, flat, ortho) => {
        const rig = createRig();
        if (ortho) ef.setCamera(rig.view, IDENTITY, mat4.ortho([], -9, 9, -9, 9, 0, 99));
        rig.light();
        const traced = rig.light({ position: [0, 0, -20], radius: 1, method: ef.rayCast({ gridSize: 48 }) });
        rig.wall([at[0] / 10, at[1] / 10, -depth], {
          mesh: flat ? rig.quad : ef.createMesh(rig.flares, CUBE),
          rotation: quat.fromEuler([], turn[0], turn[1], turn[2]),
          scale: scale.map((n) => n / 10),
        });
        rig.frame();
        skipped += rig.view.stats.earlyOuts;
        return !rig.view.stats.earlyOuts || rig.visibility(traced) === 0;
      },
    );
    fc.assert(property, { seed: 5, numRuns: 600 });
    expect(skipped).toBeGreaterThan(50);
  });
});
