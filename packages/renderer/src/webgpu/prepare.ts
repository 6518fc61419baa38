import type { Flares, FlareView } from 'ecs-flare';
import { reject, type ViewFrame } from 'ecs-flare/internal';
import { loadAllImages } from '../planning/images.js';
import { ceilingOf } from '../planning/light-range.js';
import { drawInto, plainRehearsal, type Rehearsal, tryFrame } from '../planning/rehearsal.js';
import type { Gpu } from './gpu/gpu.js';
import { type Attachment, attach, redBitsOf } from './gpu/target.js';
import type { WebGPUFlareRenderer } from './renderer.js';
import { shapeAtlas } from './shapes/shape-atlas.js';
import { canvasOf } from './sprites/sprite-pass.js';
import { ceilingPipeline, enlargePipeline, spritePipeline } from './sprites/sprite-pipelines.js';

/** What of a target decides the pipelines that draw into it. */
export type TargetKind = Pick<Attachment, 'format' | 'sampleCount' | 'isDisplayRange'>;

/** Runs a frame into one pixel of our own, and makes the pipelines that lights which are out of sight will need. */
function drawAside(gpu: Gpu, frame: ViewFrame, device: WebGPUFlareRenderer, kind: TargetKind): void {
  const { format, sampleCount, isDisplayRange } = kind;
  const color = gpu.scope.keep(
    gpu.device.createTexture({ format, sampleCount, size: [1, 1], usage: GPUTextureUsage.RENDER_ATTACHMENT }),
  );
  const colors = gpu.scope.texture('rgba16float', 1, 1).texture;
  try {
    const target = { ...attach({ color }), isDisplayRange };
    drawInto(device, frame, target, colors);
    const canvas = canvasOf(frame, target);
    if (!canvas.isEncoded && ceilingOf(redBitsOf(format))) ceilingPipeline(gpu, canvas);
    for (const blend of ['add', 'screen'] as const) {
      spritePipeline(gpu, canvas, blend, shapeAtlas(gpu, frame).traits);
      enlargePipeline(gpu, canvas, blend);
    }
  } finally {
    gpu.scope.free(color);
    gpu.scope.free(colors);
  }
}

/** Does all that a first frame would have to, and resolves when the GPU has finished it. */
export async function rehearse(
  flares: Flares,
  device: WebGPUFlareRenderer,
  rehearsal: Rehearsal,
  kind: TargetKind,
): Promise<void> {
  // In an engine, the flares come into the world with the first plan.
  tryFrame(flares, rehearsal, () => undefined);
  await loadAllImages(device, flares);
  if (device.gpu)
    tryFrame(flares, rehearsal, (frame) => device.within((gpu) => drawAside(gpu, frame, device, kind), null));
  await device.gpu?.device.queue.onSubmittedWorkDone();
}

/**
 * Spares a view's first frame its hitch. It loads images, compiles pipelines, bakes the world's flares, and uploads the
 * meshes that lie before a light. Call it after `setCamera`, while the game is loading. It draws nothing that shows.
 */
export async function prepareFlares(flares: Flares, view: FlareView): Promise<void> {
  const device = flares?.device as WebGPUFlareRenderer;
  if (!device?.setDevice)
    reject("the flares' device", device, 'from createFlareRenderer of @ecs-flare/renderer/webgpu');
  await rehearse(flares, device, plainRehearsal(flares, view), device.attachmentOf(view.frame));
}
