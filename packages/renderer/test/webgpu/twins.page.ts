import { setImage } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { copyCanvas, withRig } from '../../../../tools/src/scene/rigs.js';
import { DEVICE_NAMES } from '../../../../tools/src/scene/scene.js';
import { psnr } from '../../../demo-terrain/src/bench/measure.js';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { lopsidedSprite } from '../games/engine-scenes.js';

const [WIDTH, HEIGHT] = [480, 270];

/** How alike a preset or a definition is on the two devices, behind a tinted pane that hides part of its light. */
export async function compare(source: string | ef.FlareInput, { reducedResolution = true, output = 'srgb' }: any = {}) {
  const flare = typeof source === 'string' ? (presets as any)[source] : ef.createFlare(source);
  const pictures: any[] = [];
  for (const name of DEVICE_NAMES) {
    await withRig(name, [WIDTH, HEIGHT], { reducedResolution }, ({ canvas, device, clear }) => {
      const flares = ef.createFlares(createWorld(), { device });
      const [view, lamp, pane] = [ef.createView(flares, { output }), addEntity(flares.world), addEntity(flares.world)];
      setImage(device, 'lopsided', lopsidedSprite(true));
      ef.addLightSource(flares, lamp, { position: [-3, 1.5, -10], radius: 0.5 });
      ef.addFlareEmitter(flares, lamp, { flare });
      ef.addOccluder(flares, pane, {
        mesh: ef.createMesh(flares, QUAD),
        position: [-0.5, -0.25, -5],
        opacity: 0.8,
        tint: [1, 0.5, 0.2],
      });
      ef.setCamera(view, mat4.create(), mat4.perspective([], 0.7, WIDTH / HEIGHT, 0.1, 100));
      clear(0.2);
      ef.renderFlares(flares, view, 0);
      pictures.push(copyCanvas(canvas).getImageData(0, 0, WIDTH, HEIGHT).data);
    });
  }
  return {
    decibels: psnr(pictures[0], pictures[1]),
    changed: pictures[1].filter((value: number, i: number) => i % 4 < 3 && Math.abs(value - 51) > 20).length,
  };
}
