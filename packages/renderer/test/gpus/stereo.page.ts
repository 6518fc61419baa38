import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import * as definitions from 'ecs-flare/definitions';
import { mat4 } from 'gl-matrix';
import { withFloatRig } from '../../../../tools/src/lens/float-rigs.js';
import type { DeviceName } from '../../../../tools/src/scene/scene.js';
import { flareOf } from './rig.js';

const SIDE = 192;
const DOT = { kind: 'circle', size: 0.1, rim: 0, grain: 0, softness: 0.5 };

const FLARES = {
  glow: flareOf(DOT),
  ghost: flareOf({ ...DOT, position: 2 }),
  traced: ef.createFlare({ version: 1, elements: [{ ...definitions.prime.elements.at(-1)!, standIn: 0 }] }),
};

/**
 * For each flare of a lamp 1 m off, by how many degrees two eyes turn inward to fuse it, and one of them upward. Each has
 * a frustum that is wider on its outer side, and is turned outward by `cantDeg`.
 */
export const vergences = (name: DeviceName, cantDeg: number) =>
  withFloatRig(name, [SIDE, SIDE], async ({ device, target, take }) => {
    const flares = ef.createFlares(createWorld(), { device });
    const lamp = addEntity(flares.world);
    ef.addLightSource(flares, lamp, { position: [0.25, 0.2, -1], radius: 0.01 });
    ef.addFlareEmitter(flares, lamp, { fadeInSeconds: 0 });
    async function directionIn(side: number) {
      const [eyeOffset, eyeCantDeg] = [side * 0.032, side * cantDeg];
      const view = ef.createView(flares, {
        target,
        output: 'linear',
        viewport: [0, 0, SIDE, SIDE],
        eyeOffset,
        eyeCantDeg,
      });
      const cant = (eyeCantDeg * Math.PI) / 180;
      const viewMatrix = mat4.translate([], mat4.fromYRotation([], cant), [-eyeOffset, 0, 0]);
      ef.setCamera(view, viewMatrix, mat4.frustum([], -0.1 + side * 0.01, 0.1 + side * 0.01, -0.1, 0.1, 0.1, 100));
      ef.renderFlares(flares, view, 1);
      const light = await take();
      let [sum, across, up] = [0, 0, 0];
      for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
        const x = (((pixel % SIDE) + 0.5) / SIDE) * 2 - 1 + side * 0.1;
        const y = ((Math.floor(pixel / SIDE) + 0.5) / SIDE) * 2 - 1;
        const ahead = Math.cos(cant) - x * Math.sin(cant);
        // By the area that the pixel covers before the head.
        const weight = light[pixel * 4 + 1] / ahead ** 3;
        sum += weight;
        across += weight * Math.tan(Math.atan(x) + cant);
        up += (weight * y) / ahead;
      }
      return [across, up].map((tangent) => (Math.atan(tangent / sum) * 180) / Math.PI);
    }
    const results: Record<string, number[]> = {};
    for (const [kind, flare] of Object.entries(FLARES)) {
      ef.setFlareEmitter(flares, lamp, { flare });
      const [left, right] = [await directionIn(-1), await directionIn(1)];
      results[kind] = left.map((angle, axis) => angle - right[axis]);
    }
    return results;
  });
