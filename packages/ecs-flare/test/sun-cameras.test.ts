import { hasComponent } from 'bitecs';
import * as ef from 'ecs-flare';
import fc from 'fast-check';
import { mat4, vec3, vec4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createRig, IDENTITY, PERSPECTIVE } from './rig.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const direction = fc.tuple(between(-1, 1), between(-1, 1), between(-1, 1)).filter((way) => Math.hypot(...way) > 0.01);

function cameraOf(source: ef.LightSourceOptions, eye = [0, 0, 0], projection = PERSPECTIVE) {
  const rig = createRig();
  ef.setCamera(rig.view, IDENTITY, projection, eye);
  const light = rig.light({ ...source, alwaysMeasure: true });
  ef.selectLights(rig.flares, rig.view);
  ef.computeSunCameras(rig.flares, rig.view);
  expect(hasComponent(rig.world, light, rig.flares.components.SunCamera)).toBe(true);
  return ef.getSunCamera(rig.flares, light, rig.view)!;
}

test('the FOV matches 2·asin(r/d) from 0.001° to 170°', () => {
  const widthDeg = fc.oneof(
    fc.constantFrom(0.001, 170),
    fc.integer({ min: -3000, max: 2230 }).map((power) => 10 ** (power / 1000)),
  );
  const property = fc.property(widthDeg, direction, fc.integer({ min: -1, max: 11 }), (degrees, way, power) => {
    const position = vec3.scale([], vec3.normalize([], way), 10 ** power);
    const radius = 10 ** power * Math.sin((degrees * Math.PI) / 360);
    expect(Math.abs(cameraOf({ position, radius }).fovDeg / degrees - 1)).toBeLessThan(2e-5);
    expect(Math.abs(cameraOf({ toLight: way, angularDiameterDeg: degrees }).fovDeg / degrees - 1)).toBeLessThan(2e-5);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the light is centred and its limb touches the rim, in any direction and at the poles', () => {
  const property = fc.property(fc.oneof(direction, fc.constantFrom([0, 1, 0], [0, -1, 0], [1e-9, 1, 0])), (way) => {
    const eye = [3, 4, 5];
    const centre = vec3.scaleAndAdd([], eye, vec3.normalize([], way), 10);
    const { view, projection, frustum } = cameraOf({ position: centre, radius: 5 }, eye);
    expect([...vec3.transformMat4([], centre, view)]).toEqual([0, 0, -10].map((n) => expect.closeTo(n, 9)));
    expect(1 / projection[0]).toBeCloseTo(Math.tan(Math.asin(0.5)), 9);
    const distances = [0, 1, 2, 3, 4, 5].map((plane) => vec4.dot(frustum.subarray(plane * 4), [...centre, 1]));
    expect(distances).toEqual([5, 5, 5, 5, 10, 0].map((n) => expect.closeTo(n, 9)));
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('a light far too small for a dot product still has its FOV', () => {
  expect(cameraOf({ toLight: [1, 2, 3], angularDiameterDeg: 1e-8 }).fovDeg / 1e-8).toBeCloseTo(1, 6);
});

test('an eye inside a lamp sees all of it', () => {
  const rig = createRig();
  const light = rig.light({ position: [0, 0, -1], radius: 3 });
  rig.wall([0, 0, -0.5], { scale: [9, 9, 1] });
  rig.frame();
  expect(ef.getSunCamera(rig.flares, light, rig.view)!.fovDeg).toBeCloseTo(179);
  expect(rig.visibility(light)).toBe(1);
});

test('an orthographic view has an orthographic sun camera on its near plane', () => {
  const camera = cameraOf({ position: [3, 1, -20], radius: 2 }, [0, 0, 0], mat4.ortho([], -16, 16, -9, 9, -5, 100));
  expect(camera.fovDeg).toBe(0);
  expect([...camera.position]).toEqual([3, 1, expect.closeTo(5)]);
  expect([camera.projection[0], camera.projection[11]]).toEqual([0.5, 0]);
});
