import { setImage } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { drawPreset } from '../../../../tools/src/check/preset-pictures.js';
import { copyCanvas, withRig } from '../../../../tools/src/scene/rigs.js';
import { DEVICE_NAMES } from '../../../../tools/src/scene/scene.js';
import { psnr } from '../../../demo-terrain/src/bench/measure.js';
import { QUAD } from '../../../ecs-flare/test/rig.js';
import { lopsidedSprite } from '../games/engine-scenes.js';

const [WIDTH, HEIGHT] = [320, 180];
const BLOCK = 10;

/** The largest difference in the mean of one channel over a square block, in steps of 255. */
function worstBlock(a: Uint8Array, b: Uint8Array) {
  const sums = new Float64Array(a.length / BLOCK ** 2);
  for (let i = 0; i < a.length; i++) {
    const [column, row] = [Math.floor(((i >> 2) % WIDTH) / BLOCK), Math.floor((i >> 2) / WIDTH / BLOCK)];
    sums[(row * (WIDTH / BLOCK) + column) * 4 + (i % 4)] += a[i] - b[i];
  }
  return Math.max(...sums.map(Math.abs)) / BLOCK ** 2;
}

const likenessOf = ([a, b]: any[], background: number) => ({
  decibels: psnr(a, b),
  worstBlock: worstBlock(a, b),
  changed: b.filter((value: number, i: number) => i % 4 < 3 && Math.abs(value - background) > 20).length,
});

/** How alike a preset is on the two devices, and the digest of its picture on WebGL2. */
export async function comparePreset(name: keyof typeof presets) {
  const drawn = [await drawPreset({ ...presets }[name], 'webgl2'), await drawPreset({ ...presets }[name], 'webgpu')];
  const pictures = drawn.map(({ canvas }) => canvas.getContext('2d')!.getImageData(0, 0, WIDTH, HEIGHT).data);
  return { ...likenessOf(pictures, 0), digest: drawn[0].digest };
}

/** How alike a definition is on the two devices, behind a tinted pane that hides part of its light. */
export async function compare(source: ef.FlareInput, { reducedResolution = true, output = 'srgb' }: any = {}) {
  const flare = ef.createFlare(source);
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
  return likenessOf(pictures, 51);
}
