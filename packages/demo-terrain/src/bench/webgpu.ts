import { WebGPUEngine } from '@babylonjs/core/Engines/webgpuEngine.js';
import { attachFlares as attachToBabylon } from '@ecs-flare/renderer/babylon-webgpu';
import { attachFlares as attachToThree } from '@ecs-flare/renderer/three-webgpu';
import { createFlareRenderer, setImage } from '@ecs-flare/renderer/webgpu';
import { LensflareMesh } from 'three/addons/objects/LensflareMesh.js';
import { LinearSRGBColorSpace, WebGPURenderer } from 'three/webgpu';
import { requestGpuDevice } from '../app/gpu-device.js';
import * as babylon from './babylon.js';
import { type Contender, createCanvas } from './contender.js';
import { createBenchWorld } from './ours.js';
import { type BenchScene, spriteTexture } from './scenes.js';
import * as three from './three.js';

/** ecs-flare on plain WebGPU. Its picture has only a clear under the flares. */
async function createOurs(scene: BenchScene): Promise<Contender> {
  const [canvas, device] = [createCanvas(), await requestGpuDevice()];
  const context = canvas.getContext('webgpu') as GPUCanvasContext;
  context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat() });
  const renderer = createFlareRenderer(device, { target: context });
  setImage(renderer, 'sprite', spriteTexture());
  const { frame } = createBenchWorld(scene, renderer);
  return {
    gpu: { canvas, device },
    frame(number, withFlares): void {
      const encoder = device.createCommandEncoder();
      encoder
        .beginRenderPass({
          colorAttachments: [{ view: context.getCurrentTexture().createView(), loadOp: 'clear', storeOp: 'store' }],
        })
        .end();
      device.queue.submit([encoder.finish()]);
      frame(number, withFlares);
    },
  };
}

/** With linear output three draws straight to the canvas, as the others do. */
async function createThreeStage(): Promise<three.Stage<WebGPURenderer>> {
  const [canvas, device] = [createCanvas(), await requestGpuDevice()];
  const renderer = await new WebGPURenderer({ canvas, device }).init();
  renderer.outputColorSpace = LinearSRGBColorSpace;
  return three.stageOn({ canvas, device }, renderer);
}

async function createBabylonStage(): Promise<babylon.Stage> {
  const canvas = createCanvas();
  const engine = new WebGPUEngine(canvas, { antialias: false, stencil: false, doNotHandleContextLost: true });
  await engine.initAsync();
  return babylon.stageOn({ canvas, device: engine._device }, engine);
}

/** Ours on WebGPU, by name. */
export const createOursOnWebGPU = async (scene: BenchScene): Promise<Record<string, Contender>> => ({
  'ecs-flare': await createOurs(scene),
  'ecs-flare in three': three.createOursInThree(scene, await createThreeStage(), attachToThree),
  'ecs-flare in babylon': await babylon.createOursInBabylon(scene, await createBabylonStage(), attachToBabylon),
});

/** The peers that run on WebGPU, by name. */
export async function createPeersOnWebGPU(scene: BenchScene): Promise<Record<string, Contender>> {
  // LensflareMesh takes its colours for sRGB.
  const encoded = { ...scene, brightness: 1.055 * scene.brightness ** (1 / 2.4) - 0.055 };
  return {
    three: three.createThree(encoded, await createThreeStage(), () => new LensflareMesh()),
    babylon: await babylon.createBabylon(scene, await createBabylonStage()),
  };
}
