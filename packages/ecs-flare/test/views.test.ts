import * as ef from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { CUBE, createRig, flareOf, IDENTITY, PERSPECTIVE } from './rig.js';

test('an occluder outside the view’s planes hides nothing', () => {
  const rig = createRig({ method: ef.rayCast() });
  const sun = rig.light({ toLight: [0, 0, -1] }, { fadeInSeconds: 0, fadeOutSeconds: 0 });
  rig.wall([0, 0, -10]);
  const seenWith = (occluderNear: number, occluderFar: number) => {
    ef.configureView(rig.view, { occluderNear, occluderFar });
    rig.frame();
    return rig.visibility(sun);
  };
  expect([seenWith(9, 11), seenWith(11, 99), seenWith(0, Infinity), seenWith(0, 9)]).toEqual([0, 1, 0, 1]);
});

test('a tile shows its part of the whole picture’s sprites', () => {
  const flare = flareOf({ position: 0.5, size: 0.2 });
  const [whole, tiled] = [createRig(), createRig()];
  for (const rig of [whole, tiled]) rig.light({ position: [5, 2, -10] }, { flare });
  const upperRight = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, -1, -1, 0, 1];
  ef.setCamera(tiled.view, IDENTITY, mat4.multiply([], upperRight, PERSPECTIVE));
  ef.configureView(tiled.view, { tile: [0.5, 0.5, 0.5, 0.5] });
  const [[big], [small]] = [tiled.frame().sprites, whole.frame().sprites];
  expect([big.x, big.y, big.width, big.height]).toEqual(
    [(small.x - 640) * 2, (small.y - 360) * 2, small.width * 2, small.height * 2].map((n) => expect.closeTo(n, 2)),
  );
});

test('fog is asked for a lamp’s distance and depth, and scales its sprites', () => {
  const rig = createRig();
  rig.light({ position: [3, 0, -4] }, { flare: flareOf({}) });
  const [clear] = rig.frame().sprites;
  const asked: number[] = [];
  ef.configureView(rig.view, { fog: (...values) => asked.push(...values) / 8 });
  expect(rig.frame().sprites[0].color[0]).toBeCloseTo(clear.color[0] / 4);
  expect(asked).toEqual([expect.closeTo(5), expect.closeTo(4)]);
});

test('a horizon hides nothing from an eye that is below it', () => {
  const rig = createRig();
  const sun = rig.light({ toLight: [0, -0.2, -1] }, { fadeInSeconds: 0, fadeOutSeconds: 0 });
  const seenWith = (height: number) => {
    ef.configureView(rig.view, { horizon: ef.createHorizon([0, 1, 0, -height]) });
    rig.frame();
    return rig.visibility(sun) ?? 0;
  };
  expect([seenWith(-2), seenWith(2)]).toEqual([0, 1]);
  expect(() => ef.createHorizon([0, 0, 0, 1])).toThrow('with a normal');
});

test('needsFrame is true while a fade lasts, and turning the eye starts none', () => {
  const rig = createRig();
  rig.light(undefined, { fadeInSeconds: 0.1, fadeOutSeconds: 0.1 });
  const framesToSettle = () => {
    let frames = 0;
    do rig.frame(0.03);
    while (++frames < 99 && ef.needsFrame(rig.flares, rig.view));
    return frames;
  };
  expect(framesToSettle()).toBe(1);
  ef.setCamera(rig.view, mat4.fromYRotation(new Float64Array(16), 0.1), PERSPECTIVE);
  expect(framesToSettle()).toBe(1);
  rig.wall([0.9, 0, -10]);
  expect(framesToSettle()).toBe(4);
});

test.each([
  [{ tile: [0, 0, 0, 1] }, 'tile'],
  [{ horizon: [0, 1, 0, 0] }, 'createHorizon'],
  [{ fog: 0.5 }, 'fog'],
  [{ occluderNear: Number.NaN }, 'occluderNear'],
])('%j is refused by name', (options, name) => {
  expect(() => ef.configureView(createRig().view, options as any)).toThrow(name);
});

const ORTHOGRAPHIC = mat4.ortho([], -16, 16, -9, 9, 0.1, 1000);

test.each([
  ['perspective', PERSPECTIVE, [30, 4, 60], 1],
  ['perspective, from straight above', PERSPECTIVE, [0, 70, 1e-9], 1],
  ['perspective, in a mirrored world', PERSPECTIVE, [30, 4, 60], -1],
  ['orthographic', ORTHOGRAPHIC, [30, 4, 60], 1],
])('a projection that holds the view too gives the same flare and visibility: %s', (_name, lens, eye, mirror) => {
  const viewMatrix = mat4.lookAt([], eye, [1, 2, 0], [0, 1, -0.2]);
  mat4.scale(viewMatrix, viewMatrix, [mirror, 1, 1]);
  const run = (view: ef.Mat4, projection: ef.Mat4) => {
    const rig = createRig({ method: ef.rayCast() });
    const emitter = { flare: flareOf({ position: 0.5, size: 0.2 }), fadeInSeconds: 0, fadeOutSeconds: 0 };
    const lamp = rig.light({ position: [0, 0, 0], radius: 2 }, emitter);
    rig.wall([0, 0, 0], {
      mesh: ef.createMesh(rig.flares, CUBE),
      position: eye.map((n, i) => (i ? 1 : mirror) * n * 0.1 + +!i),
    });
    ef.setCamera(rig.view, view, projection);
    const [{ x, y, width, height }] = rig.frame().sprites;
    return [rig.visibility(lamp)!, x, y, width, height];
  };
  const apart = run(viewMatrix, lens);
  // A map's w is in pixels, so its matrix has any scale.
  const whole = mat4.multiplyScalar([], mat4.multiply([], lens, viewMatrix), 512);
  expect(Math.abs(apart[0] - 0.5)).toBeLessThan(0.4);
  expect(run(IDENTITY, whole)).toEqual(apart.map((n) => expect.closeTo(n, 3)));
});

test('a warp moves the flare with its light, also when nothing else has changed', () => {
  const rig = createRig();
  rig.light({ position: [5, 2, -10] }, { flare: flareOf({ size: 0.2 }) });
  const placeWith = (warp: ef.ViewOptions['warp']) => {
    ef.configureView(rig.view, { warp });
    const [{ x, y }] = rig.frame().sprites;
    return [Math.round(x), Math.round(y)];
  };
  expect([placeWith((x, y) => [x / 2, y]), placeWith((x, y) => [x, -y]), placeWith(null)]).toEqual([
    [730, 432],
    [820, 288],
    [820, 432],
  ]);
});
