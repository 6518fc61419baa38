// A canvas with one of the two devices on it, for the command, the Check page and the tests.
import * as webgl2 from '@ecs-flare/renderer';
import * as webgpu from '@ecs-flare/renderer/webgpu';
import { type OcclusionMethod, rayCast, textureMask, type ViewOptions } from 'ecs-flare';
import { requestGpuDevice } from '../../../packages/demo-terrain/src/app/gpu-device.js';
import type { DeviceName, MethodName, Scene } from './scene.js';
import { Stage } from './stage.js';
import { WebGPUStage } from './stage-webgpu.js';

/** Plays the game's part for one scene. */
export interface Scenery {
  view: number[];
  projection: number[];
  depthTexture: ViewOptions['depthTexture'];
  /** Draws the scene with its depth, for a method that reads the frame. */
  drawToMeasure(): void;
  /** Draws the scene on the canvas. */
  drawToShow(): void;
}

/** A canvas and a device that draws on it. */
export interface Rig {
  canvas: HTMLCanvasElement;
  device: webgl2.DrawingDevice;
  /** Clears the canvas to an opaque grey, 0 to 1. */
  clear(level: number): void;
  stage(scene: Scene): Scenery;
  /** Waits for the GPU, throws if it has refused anything, and frees it. */
  close(): Promise<void>;
}

/** The options that both devices take. */
export type RigOptions = webgl2.DrawingOptions;

/** Each method with its default settings, as a device's entry exports it. */
export const methodsOf = (name: DeviceName): Record<MethodName, () => OcclusionMethod> => {
  const { occlusionQuery, depthPcf, readback, readbackAsync } = name === 'webgpu' ? webgpu : webgl2;
  return {
    'texture-mask': textureMask,
    'occlusion-query': occlusionQuery,
    'depth-pcf': depthPcf,
    readback,
    'readback-async': readbackAsync,
    'ray-cast': rayCast,
  };
};

function onWebGL2(canvas: HTMLCanvasElement, options: RigOptions): Rig {
  const gl = canvas.getContext('webgl2', { antialias: false, alpha: false });
  if (!gl) throw new Error('this browser gives no WebGL2 context.');
  return {
    canvas,
    device: webgl2.createFlareRenderer(gl, { ...options, plugins: [webgl2.visibilityReads(), webgl2.tracedLenses()] }),
    clear: (level) => gl.clearBufferfv(gl.COLOR, 0, [level, level, level, 1]),
    stage(scene): Scenery {
      const stage = new Stage(gl, scene);
      const { view, projection, depthTexture } = stage;
      return {
        view,
        projection,
        depthTexture,
        drawToMeasure: () => stage.draw(false),
        drawToShow: () => stage.draw(false, null),
      };
    },
    async close(): Promise<void> {
      const error = gl.getError();
      gl.getExtension('WEBGL_lose_context')?.loseContext();
      if (error) throw new Error(`WebGL reported error 0x${error.toString(16)}.`);
    },
  };
}

async function onWebGPU(canvas: HTMLCanvasElement, options: RigOptions): Promise<Rig> {
  const device = await requestGpuDevice();
  const context = canvas.getContext('webgpu') as GPUCanvasContext;
  context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat() });
  device.pushErrorScope('validation');
  return {
    canvas,
    device: webgpu.createFlareRenderer(device, {
      ...options,
      target: context,
      plugins: [webgpu.visibilityReads(), webgpu.tracedLenses()],
    }),
    clear(level): void {
      const encoder = device.createCommandEncoder();
      const view = context.getCurrentTexture().createView();
      encoder
        .beginRenderPass({
          colorAttachments: [{ view, loadOp: 'clear', clearValue: [level, level, level, 1], storeOp: 'store' }],
        })
        .end();
      device.queue.submit([encoder.finish()]);
    },
    stage: (scene) => new WebGPUStage(device, context, scene),
    async close(): Promise<void> {
      const error = await device.popErrorScope();
      device.destroy();
      if (error) throw new Error(`WebGPU refused a call: ${error.message}`);
    },
  };
}

/** Runs `work` on a new rig of a size in pixels, and closes that. */
export async function withRig<Result>(
  name: DeviceName,
  [width, height]: number[],
  options: RigOptions,
  work: (rig: Rig) => Result | Promise<Result>,
): Promise<Result> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const rig = name === 'webgpu' ? await onWebGPU(canvas, options) : onWebGL2(canvas, options);
  try {
    return await work(rig);
  } finally {
    await rig.close();
  }
}

/** A copy of what a canvas of either device shows. Call it in the task that drew. */
export function copyCanvas(drawn: HTMLCanvasElement): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: drawn.width, height: drawn.height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(drawn, 0, 0);
  return context;
}
